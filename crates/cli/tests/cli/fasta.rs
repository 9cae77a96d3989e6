//! `find` in FASTA texts, and on both strands.

use std::fs;
use std::path::Path;

use crate::sandbox::Sandbox;

#[test]
fn matches_cross_line_breaks_but_not_records_or_headers() {
    let sandbox = Sandbox::new();
    for end in ["\n", "\r\n", "\r"] {
        let text = ">one GATTACA\nCCGAT\nTACAGAT\n>none\n>two\nTACAG\nATTACA".replace('\n', end);
        sandbox.write("text", text);
        for text in ["text", "-", "--fasta"] {
            assert_eq!(
                sandbox.stdout(&format!("find -e GATTACA {text}")),
                "one\t2\t9\t0\tGATTACA\ntwo\t4\t11\t0\tGATTACA\n"
            );
        }
        assert_eq!(sandbox.stdout("find -e GATTACA --count"), "2\n");
        assert_eq!(
            sandbox.stdout("find -e GATTACA --plain"),
            "5\t12\t0\tGATTACA\n"
        );
    }
}

#[test]
fn a_doubtful_text_is_not_guessed_at_in_silence() {
    let sandbox = Sandbox::new();
    sandbox.write("text", "> he said\nand so on\n");
    assert_eq!(sandbox.stdout("find -e he"), "2\t4\t0\the\n");

    sandbox.write("text", ">p\nMKV\nLH\n");
    sandbox.write("p.faa", ">p\nMKV\nLH\n");
    let run = sandbox.run("find -e VL");
    assert!(run.status == 1 && run.stderr.contains("--fasta or --plain"));
    assert_eq!(sandbox.stdout("find -e VL --fasta"), "p\t2\t4\t0\tVL\n");
    assert_eq!(sandbox.stdout("find -e VL p.faa"), "p\t2\t4\t0\tVL\n");
    sandbox.fails("find -e VL --fasta words", "words: line 1");
}

#[test]
fn both_strands_keep_the_ids_of_the_list_from_every_source() {
    let sandbox = Sandbox::new();
    sandbox.write("words", "AAC\nGAATTC\n");
    sandbox.write("text", "GTT GAATTC AAC");
    sandbox.stdout("build words -o bare");
    sandbox.stdout("build words --both-strands -o both");
    let summary = sandbox.stdout("inspect both");
    assert!(summary.contains("\nwords: 2\n") && summary.contains("labels: no\nboth strands: yes"));
    let lines = [
        "0\t3\t0\tAAC\t-\n",
        "4\t10\t1\tGAATTC\t+\n",
        "4\t10\t1\tGAATTC\t-\n",
        "11\t14\t0\tAAC\t+\n",
    ];
    for source in [
        "-f words --both-strands",
        "-a bare --both-strands",
        "-a both",
        "-a both -i",
    ] {
        assert_eq!(sandbox.stdout(&format!("find {source}")), lines.concat());
        assert_eq!(
            sandbox.stdout(&format!("find {source} --kind leftmost-longest")),
            [lines[0], lines[1], lines[3]].concat()
        );
    }
    sandbox.fails(
        "find -e AC -e hex --both-strands",
        "-e: the word at index 1 has 'e'",
    );
}

#[test]
fn a_list_that_holds_both_strands_itself_stays_as_it_is() {
    let sandbox = Sandbox::new();
    sandbox.write("list.fa", ">left\nAAC\n>right\nGTT\n");
    sandbox.write("text", "GTT");
    sandbox.stdout("build list.fa -o saved");
    assert_eq!(sandbox.stdout("find -a saved"), "0\t3\t1\tGTT\tright\n");
    assert_eq!(
        sandbox.stdout("find -a saved --both-strands"),
        "0\t3\t0\tAAC\t-\tleft\n0\t3\t1\tGTT\t+\tright\n"
    );
}

#[test]
fn the_same_names_make_a_list_and_a_text_fasta() {
    let sandbox = Sandbox::new();
    for name in ["p.fas", "P.FASTA"] {
        sandbox.write(name, ">p\nMKV\nLH\n");
        let found = sandbox.stdout(&format!("find -f {name} {name}"));
        assert_eq!(found, "p\t0\t5\t0\tMKVLH\tp\n");
    }
}

#[test]
fn both_strands_saved_in_format_version_1_are_still_known() {
    let package = Path::new(env!("CARGO_MANIFEST_DIR"));
    // Only a package has this file, and a package has no fixtures.
    if package.join(".cargo_vcs_info.json").exists() {
        return;
    }
    let sandbox = Sandbox::new();
    for (name, fixture) in [
        ("labelled", "matcher-strands-v1.dma"),
        ("bare", "matcher-strands-bare-v1.dma"),
    ] {
        fs::copy(
            package.join("../../fixtures").join(fixture),
            sandbox.path(name),
        )
        .unwrap();
        assert!(
            sandbox
                .stdout(&format!("inspect {name}"))
                .contains("\nwords: 2\n")
        );
    }
    sandbox.write("text", "gtt GAATTC");
    assert_eq!(
        sandbox.stdout("find -a labelled"),
        "0\t3\t0\tAAC\t-\tleft\n4\t10\t1\tGAATTC\t+\tEcoRI\n4\t10\t1\tGAATTC\t-\tEcoRI\n"
    );
    assert_eq!(
        sandbox.stdout("replace -a labelled --with-labels"),
        "left EcoRI"
    );
    assert_eq!(
        sandbox.stdout("find -a bare -i --kind earliest"),
        "0\t3\t0\tAAC\t-\n4\t10\t1\tGAATTC\t+\n"
    );

    sandbox.write("words", "AAC\nGAATTC\n");
    sandbox.stdout("build words --both-strands -o new");
    assert_eq!(sandbox.stdout("equivalent new bare"), "");
}

//! Reads and genomes: FASTQ, IUPAC codes and BED, also beside seqkit and bedtools.

use std::process::Command;

use crate::sandbox::Sandbox;
use crate::tools::leave_out;

#[test]
fn only_the_sequence_of_a_read_is_searched() {
    let sandbox = Sandbox::new();
    for name in ["text", "reads.fq", "reads.FASTQ"] {
        sandbox.write(name, "@ACGT\nTTACGTTT\n+\nACGTIIII");
    }
    for arguments in ["--fastq", "reads.fq", "reads.FASTQ --threads 2"] {
        assert_eq!(
            sandbox.stdout(&format!("find -e ACGT {arguments}")),
            "ACGT\t2\t6\t0\tACGT\n"
        );
    }
    assert_eq!(sandbox.stdout("find -e ACGT -c --plain reads.fq"), "3\n");
    assert!(
        sandbox
            .run("find -e ACGT")
            .stderr
            .contains("choose --fastq or --plain")
    );

    let long = "ACGT".repeat(40_000);
    sandbox.write(
        "reads.fq",
        format!("@long\n{long}\n+\n{long}\n@next\nTACG\n+\nIIII\n"),
    );
    assert_eq!(sandbox.stdout("find -e TACG -c reads.fq"), "40000\n");
    sandbox.write("reads.fq", "@cut\nACGT\n+\nII");
    sandbox.fails(
        "find -e ACGT reads.fq",
        "reads.fq: line 1: the FASTQ record has 4 bases",
    );
}

#[test]
fn bed_has_six_fields() {
    let sandbox = Sandbox::new();
    sandbox.fails("find -e he --bed", "standard input: --bed needs records");
    sandbox.write("text", ">chr1\nCCTGTAATCCAAAA");
    assert_eq!(
        sandbox.stdout("find -e GATTACA --bed --both-strands"),
        "chr1\t2\t9\tGATTACA\t0\t-\n"
    );
    sandbox.write("primers.fa", ">first\nTGYRA\n");
    assert_eq!(
        sandbox.stdout("find -f primers.fa --bed --iupac text text"),
        "chr1\t2\t7\tfirst\t0\t+\n".repeat(2)
    );
}

#[test]
fn seqkit_finds_the_same_and_bedtools_gives_the_words_back() {
    let (sandbox, mut rng) = (Sandbox::new(), fastrand::Rng::with_seed(1));
    let mut records = |count, letters: &str, len| {
        let mut sequence = || {
            String::from_iter(
                (0..len).map(|_| rng.choice(letters.chars().collect::<Vec<_>>()).unwrap()),
            )
        };
        String::from_iter((0..count).map(|index| format!(">r{index}\n{}\n", sequence())))
    };
    sandbox.write("genome.fa", records(3, "ACGT", 20_000));
    sandbox.write("codes.fa", records(30, "ACGTACGTACGTRYSWKMBDHVN", 8));
    sandbox.write("plain.fa", records(30, "ACGT", 6));
    let tool = |line: &str| {
        let (name, arguments) = line.split_once(' ').unwrap();
        let output = Command::new(name)
            .args(arguments.split(' '))
            .current_dir(sandbox.path(""))
            .output();
        output
            .ok()
            .map(|own| String::from_utf8(own.stdout).unwrap())
    };
    let sorted = |text: &str| {
        let mut lines = Vec::from_iter(text.lines().map(str::to_owned));
        lines.sort();
        lines
    };
    let Some(theirs) = tool("seqkit locate --bed -d -f codes.fa genome.fa") else {
        return leave_out("seqkit", "seqkit");
    };
    let ours = sandbox.stdout("find -f codes.fa --iupac --both-strands --bed genome.fa");
    assert!(ours.lines().count() > 100 && sorted(&ours) == sorted(&theirs));

    sandbox.write(
        "found.bed",
        sandbox.stdout("find -f plain.fa --no-labels --both-strands --bed genome.fa"),
    );
    let Some(pairs) = tool("bedtools getfasta -s -nameOnly -tab -fi genome.fa -bed found.bed")
    else {
        return leave_out("bedtools", "bedtools");
    };
    assert!(
        pairs.lines().count() > 100 && pairs.lines().all(|line| line.ends_with(&line[..6])),
        "{pairs}"
    );
}

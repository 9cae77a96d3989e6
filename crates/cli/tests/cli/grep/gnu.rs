//! The same command lines, given to GNU `grep -F` and to `dictomata grep`.

use std::fs::{self, File};
use std::process::Command;

use fastrand::Rng;

use crate::sandbox::Sandbox;
use crate::tools::leave_out;

const UTF8: (&str, &str) = ("LC_ALL", "C.UTF-8");
const BYTES: (&str, &str) = ("LC_ALL", "C");

/// A sandbox, if there is a GNU grep to compare with. Before 3.5 it told of binary files on stdout.
fn sandbox() -> Option<Sandbox> {
    let sandbox = Sandbox::new();
    sandbox.write("probe", "É\0\n");
    let mut probe = Command::new("grep");
    probe.args(["-Fi", "é"]).arg(sandbox.path("probe"));
    let is_gnu = (probe.envs([UTF8]).output())
        .is_ok_and(|output| output.stderr.ends_with(b": binary file matches\n"));
    if !is_gnu {
        leave_out("GNU grep 3.5 or later", "grep, with the locale C.UTF-8");
    }
    is_gnu.then_some(sandbox)
}

/// Checks the output, the exit status, and which files the messages name.
#[track_caller]
fn compare(sandbox: &Sandbox, arguments: &str, variables: &[(&str, &str)]) {
    let arguments = Vec::from_iter(arguments.split(' ').filter(|word| !word.is_empty()));
    let [ours, theirs] = [sandbox.command("grep"), Command::new("grep")].map(|mut command| {
        command
            .arg("-F")
            .args(&arguments)
            .current_dir(sandbox.path(""));
        command.env_remove("GREP_COLOR").env_remove("GREP_COLORS");
        command.envs(variables.iter().copied());
        command.stdin(File::open(sandbox.path("text")).unwrap());
        let output = command.output().unwrap();
        let messages = String::from_utf8(output.stderr).unwrap();
        let places = messages
            .lines()
            .map(|line| line.split(": ").nth(1).map(str::to_owned));
        let printed = output.stdout.escape_ascii().to_string();
        (output.status.code(), Vec::from_iter(places), printed)
    });
    let text = fs::read(sandbox.path("text")).unwrap();
    let start = text[..text.len().min(400)].escape_ascii();
    assert_eq!(ours, theirs, "{arguments:?} {variables:?} on {start}");
}

const STORY: &str =
    "she sells\n\nhe\nushers and hers\nnone\nNOR THE\r\nnaïve\nÉté he_he\n1\n2\n3\n4\nshe";

#[test]
fn flags_on_every_kind_of_operand() {
    let Some(sandbox) = sandbox() else { return };
    fs::create_dir_all(sandbox.path("tree/inner")).unwrap();
    for name in ["text", "tree/a", "tree/inner/.b", "tree/-"] {
        sandbox.write(name, STORY);
    }
    #[cfg(unix)]
    std::os::unix::fs::symlink("../text", sandbox.path("tree/link")).unwrap();
    sandbox.write("binary", "no\nhe\0she\n\0\0hers too\n");
    sandbox.write("empty", "");
    sandbox.write("other", "nothing\n");
    let flags = "|-i|-w|-x|-v|-c|-o|-n|-b|-l|-L|-q|-s|-h|-H|-m1|-m0|-m-1|-A1|-B2|-C1|-C0|-r|-rh|-rc|-rl\
        |-cv|-cx|-co|-lv|-Lv|-qv|-qs|-qL|-lc|-lL|-Ll|-hH|-Hh|-onb|-oiw|-ov|-ovC1|-xw|-xi|-nn|-cm2|-cvm2\
        |-m1 -A3|-vm2 -A2|-Lm0|-cm0|-A2 -C0|-C2 -B0|-C3 -C1|--text|--text -nb|--text -c|-Zl|-ZHn|-Zc\
        |--color|--color=never|--color=always -nbC1|--color=always -vC1|--color=always -oH\
        |--color=always -c|--colour=always -l|--color=always -m1 -A4|--line-buffered\
        |-z|-zc|-zob|-zv|-znC1|-R|-I|-Ic|-IL|-I --text|--text -I|--binary-files=text|--binary-files=without-match -l\
        |-1|-n2|-12n|-1 -A0|-U|-y|-i --no-ignore-case|--no-ignore-case -i|-T|-Tnb|-THo|-TnC1 --color=always\
        |-d skip|-d recurse|-r -d skip|-d read|-D skip|--label=in -H|-C1 --group-separator=::\
        |-C1 --group-separator=|-C1 --no-group-separator|--no-group-separator -C1 --group-separator x\
        |-r --include=a|-r --exclude=[^t]*|-r --exclude=* --include=?|-r --include=t* --exclude=text\
        |-r --exclude-dir=inner/|-r --exclude-dir=tree|--inv --line-n|--ign --max 1|--word|--word-r|-e=b|-ie=\
        |--regexp=|--regexp= -w|--regexp= -xc|--regexp= -v|--regexp= -onb|--regexp= -vc";
    let operands = "text|text other empty -|binary text|missing text tree/ missing";
    for flags in flags.split('|') {
        for operands in operands.split('|') {
            compare(&sandbox, &format!("{flags} -f words {operands}"), &[UTF8]);
        }
        compare(&sandbox, &format!("{flags} -f empty text missing"), &[UTF8]);
    }
    for arguments in [
        "he",
        "he text -n",
        "he\nnone text",
        "-e he\nnone -e 1 text",
        "-e 2 -f words -f other text other",
        "-e -x -e he",
        "-- -x text",
        "-f missing text",
        "-r he",
        "-r he .",
        "-r he tree//",
        "-r he tree/link",
        "-r he ./tree text",
        "-i éTÉ",
        "-w -e ve -e na -e t",
        "--regexp=he --word-regexp --line-number --max-count=1",
        "--line-regexp --silent he",
        "-e he\n -c",
        "-R he tree",
        "-r he tree/a --exclude tree/a",
        "-D skip he /dev/null -c",
    ] {
        compare(&sandbox, arguments, &[UTF8]);
    }
    sandbox.write("text", "hers\nshe");
    compare(&sandbox, "-f - words", &[UTF8]);
}

#[test]
fn colours_follow_the_variable() {
    let Some(sandbox) = sandbox() else { return };
    sandbox.write("text", STORY);
    for colors in [
        "ms=4:mc=5:fn=:ln=1:bn=2:se=3",
        "sl=1:cx=2:ne",
        "mt=:sl=1:cx=2:rv",
        "ln=7:fn=x:se=1",
    ] {
        for flags in ["-HnbC1", "-vC1", "-oi"] {
            let arguments = format!("--color=always {flags} -f words");
            compare(&sandbox, &arguments, &[UTF8, ("GREP_COLORS", colors)]);
        }
    }
}

#[test]
fn lines_that_are_not_utf8_are_binary_only_in_a_utf8_locale() {
    let Some(sandbox) = sandbox() else { return };
    sandbox.write("text", b"he\nshe \xe9t\xe9\nno\n\xff\nhers\n");
    for flags in ["", "-n", "-v", "-c", "-ob", "-l", "-m2", "--text"] {
        for locale in [UTF8, BYTES] {
            compare(&sandbox, &format!("{flags} -f words"), &[locale]);
        }
    }
}

fn random_flags(rng: &mut Rng) -> String {
    let mut flags = String::new();
    for (flag, one_in) in [
        ("-i", 4),
        ("-w", 4),
        ("-x", 6),
        ("-v", 3),
        ("-c", 8),
        ("-o", 4),
        ("-n", 2),
        ("-b", 3),
        ("-l", 20),
        ("-L", 20),
        ("-H", 5),
        ("-T", 8),
        ("-z", 8),
        ("-2", 10),
        ("--regexp=", 10),
        ("--no-ignore-case", 8),
        ("--no-group-separator", 8),
        ("--color=always", 4),
    ] {
        if rng.u8(..one_in) == 0 {
            flags += &format!(" {flag}");
        }
    }
    for flag in ["-m", "-A", "-B", "-C"] {
        if rng.u8(..4) == 0 {
            flags += &format!(" {flag}{}", rng.u8(..4));
        }
    }
    flags
}

fn random_string(rng: &mut Rng, letters: &str, len: usize) -> String {
    let letters = Vec::from_iter(letters.chars());
    (0..len)
        .map(|_| letters[rng.usize(..letters.len())])
        .collect()
}

#[test]
fn random_flags_words_and_texts() {
    let Some(sandbox) = sandbox() else { return };
    let mut rng = Rng::with_seed(1);
    for _ in 0..400 {
        let lens = Vec::from_iter((0..rng.usize(1..5)).map(|_| rng.usize(1..4)));
        let words = lens
            .iter()
            .map(|&len| random_string(&mut rng, "aabbAé-", len) + "\n");
        sandbox.write("words", String::from_iter(words));
        let flags = random_flags(&mut rng);
        for name in ["text", "second"] {
            let len = rng.usize(..80);
            sandbox.write(
                name,
                random_string(
                    &mut rng,
                    if flags.contains("-z") {
                        "aabbABé_- \n\0\0\0"
                    } else {
                        "aabbABéÉ_- \n\n\n\n"
                    },
                    len,
                ),
            );
        }
        let operands = ["", "text", "text second"][rng.usize(..3)];
        compare(&sandbox, &format!("{flags} -f words {operands}"), &[UTF8]);
    }
}

/// Context, numbers and limits across reads, a line longer than a read, and both ways of finding lines.
#[test]
fn long_texts_that_turn_dense_and_sparse() {
    let Some(sandbox) = sandbox() else { return };
    let mut rng = Rng::with_seed(2);
    let dense = "hehehehehehehesr \n";
    let stretches = [
        (dense, 250_000),
        ("abcdefghijklmnopqrstuvwxyz \n", 250_000),
        ("he ", 200_000),
        ("he\n", 200_000),
        ("abc\n", 200_000),
        (dense, 100),
    ];
    let text = stretches.map(|(letters, len)| random_string(&mut rng, letters, len));
    sandbox.write("text", text.concat());
    let flags =
        "|-c|-vc|-nb|-vn|-xn|-xvc|-wn|-ic|-ob|-nC2|-nA40|-nB60000|-vnB1|-nm14000 -A50000|-vcm30000";
    for flags in flags.split('|') {
        compare(&sandbox, &format!("{flags} -f words text"), &[BYTES]);
    }
}

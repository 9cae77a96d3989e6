use crate::sandbox::Sandbox;

fn with_maps() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("t.csv", "word,count,sort\nreceive,40,verb\nreceiver,7,noun\nrecipe,90,noun\nRex,7,name\nrex,1,noun\n");
    sandbox.stdout("set build t.csv --column word --label-column count -o counts");
    sandbox.stdout("set build t.csv --column word --label-column sort -o sorts");
    sandbox
}

#[test]
fn queries_print_their_answers_and_statuses() {
    let sandbox = with_maps();
    for (query, status, expected) in [
        ("get counts recipe rex", 0, "90\n1\n"),
        ("get sorts rec Rex", 1, "-\nname\n"),
        ("get counts -f words", 1, "-\n-\n-\n"),
        ("get counts -i REX", 0, "Rex\t7\nrex\t1\n"),
        ("contains counts -i REX ox", 1, "Rex\nrex\n"),
        ("contains counts -i REX ox --missing", 1, "ox\n"),
        ("list sorts --from recipe", 0, "recipe\nrex\n"),
        (
            "list sorts --from recipe --show-value",
            0,
            "recipe\tnoun\nrex\tnoun\n",
        ),
        (
            "list counts --prefix REX -i --show-value",
            0,
            "Rex\t7\nrex\t1\n",
        ),
        ("list counts --prefix RE -i --count", 0, "5\n"),
        ("complete counts re --top 2", 0, "recipe\t90\nreceive\t40\n"),
        ("complete counts REX -i", 0, "Rex\t7\nrex\t1\n"),
        (
            "complete counts rece -d 1 --show-distance",
            0,
            "0\treceive\t40\n0\treceiver\t7\n1\trecipe\t90\n",
        ),
        ("complete counts x", 1, ""),
        ("fuzzy counts recieve", 1, ""),
        ("fuzzy counts recieve --transpositions", 0, "receive\n"),
        ("fuzzy counts reseiv --prefix", 0, "receive\nreceiver\n"),
        ("fuzzy counts rex", 0, "Rex\nrex\n"),
        ("fuzzy counts rex --nearest", 0, "rex\nRex\n"),
        ("fuzzy sorts rex --top 1 --show-value", 0, "rex\tnoun\n"),
    ] {
        let run = sandbox.run(&format!("set {query}"));
        assert_eq!(
            (run.status, &*run.stdout, &*run.stderr),
            (status, expected, ""),
            "{query}"
        );
    }
    sandbox.write("text", "a recipe");
    assert_eq!(sandbox.stdout("find -a sorts"), "2\t8\t3\trecipe\n");
    assert!(
        sandbox
            .stdout("inspect sorts")
            .starts_with("kind: map of bytes\n")
    );
    sandbox.fails("set complete sorts re", "sorts: the values are not numbers");
    sandbox.stdout("set build words -o set");
    sandbox.fails("set get set he", "set: a set has no values");
}

#[test]
fn a_bad_value_is_named_by_its_line() {
    let (sandbox, build) = (Sandbox::new(), "set build t.csv --label-column 2 -o map");
    sandbox.write("t.csv", "b,1\n\na,2\nb,1\nb,3\n");
    sandbox.fails(
        build,
        "t.csv: line 5: the word \"b\" has another value on line 1",
    );
    sandbox.write("t.csv", "a,1\nb,007\nc,3\nd,-4\n");
    sandbox.fails(
        &format!("{build} --values numbers"),
        "t.csv: line 4: expected a whole number",
    );
    assert!(!sandbox.path("map").exists());
    assert!(
        sandbox
            .run(build)
            .stderr
            .contains("warning: line 2: expected a whole number")
    );
    assert_eq!(sandbox.stdout("set get map b d"), "007\n-4\n");
    sandbox.write("t.csv", "a,9.0\nb,10.0\n");
    assert!(sandbox.run(build).stderr.contains("warning: line 1"));
    sandbox.stdout(&format!("{build} --values numbers"));
    assert_eq!(sandbox.stdout("set get map a b"), "9\n10\n");
    sandbox.write("t.json", r#"{"a": 4}"#);
    assert_eq!(
        sandbox.stdout("set build t.json --values numbers -o map")
            + &sandbox.stdout("set get map a"),
        "4\n"
    );
    sandbox.fails(
        "set build words --values bytes -o map",
        "words: the words have no values",
    );
}

#[test]
fn many_maps_are_merged_by_a_rule() {
    let sandbox = with_maps();
    for (name, table) in [
        ("a", "x,1\ny,5\n"),
        ("b", "y,2\n"),
        ("c", "y,3\nz,18446744073709551615\n"),
    ] {
        sandbox.write("t.csv", table);
        sandbox.stdout(&format!("set build t.csv --label-column 2 -o {name}"));
    }
    for (rule, value) in [
        ("first", 5),
        ("last", 3),
        ("min", 2),
        ("max", 5),
        ("sum", 10),
    ] {
        assert_eq!(
            sandbox.stdout(&format!("set intersection a b c --merge {rule}")),
            format!("y\t{value}\n")
        );
    }
    assert_eq!(sandbox.stdout("set union a b c"), "x\ny\nz\n");
    sandbox.stdout("set union a b --merge sum -o a");
    assert_eq!(sandbox.stdout("set get a x y"), "1\n7\n");
    sandbox.fails(
        "set union c c --merge sum -o a",
        "--merge: the values of \"z\" add up",
    );
    sandbox.fails(
        "set union a sorts --merge max",
        "sorts: a map of numbers cannot",
    );
    assert!(
        sandbox
            .run("set union a b -o set")
            .stderr
            .contains("--merge keeps them")
    );
}

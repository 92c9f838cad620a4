//! Share codes on the command line.

use crate::test_folder::TestFolder;

#[test]
fn a_share_code_makes_the_same_world_without_its_config() {
    let (folder, friend) = (TestFolder::new(), TestFolder::new());
    folder.run("generate --seed 5 --config small.ron -o world.json").exits(0);
    let code = folder.run("share --seed 5 --config small.ron").exits(0).out.trim().to_owned();
    friend.write("small.ron", "()");
    friend.run(&format!("generate --seed {code} -o world.json")).exits(0);
    assert!(friend.text("world.json") == folder.text("world.json"));

    let generate = |seed: &str| friend.run(&format!("generate -o other.json --seed {seed}"));
    generate(&format!("{code} --preset lattice")).refuses("its own settings");
    generate(&code[..code.len() - 2]).refuses("cut short");
    generate(&code.replacen("KH", "KH9", 1)).refuses("from generator version 9");
}

#[test]
fn a_code_of_the_first_generator_opens_and_says_that_its_world_will_differ() {
    let folder = TestFolder::new();
    let generate = |words: &str| folder.run(&format!("generate --layout-only {words}")).exits(0);
    let old = generate("--seed KH1-DVV6QSXZCBR87T5D3BS00B2MD6 -o old.json");
    assert!(old.err.contains("the world will differ"), "{}", old.err);
    assert_eq!(generate("--seed moss --preset lattice -o new.json").err, "");
    assert!(folder.text("old.json") == folder.text("new.json"));
}

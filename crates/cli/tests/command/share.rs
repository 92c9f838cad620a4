//! Share codes on the command line.

use crate::desk::Desk;

#[test]
fn a_share_code_makes_the_same_world_without_its_config() {
    let (desk, friend) = (Desk::new(), Desk::new());
    desk.run("generate --seed 5 --config small.ron -o world.json").exits(0);
    let code = desk.run("share --seed 5 --config small.ron").exits(0).out.trim().to_owned();
    friend.write("small.ron", "()");
    friend.run(&format!("generate --seed {code} -o world.json")).exits(0);
    assert!(friend.text("world.json") == desk.text("world.json"));

    let generate = |seed: &str| friend.run(&format!("generate -o other.json --seed {seed}"));
    generate(&format!("{code} --preset lattice")).refuses("its own settings");
    generate(&code[..code.len() - 2]).refuses("cut short");
    generate(&code.replacen("KH", "KH9", 1)).refuses("from generator version 9");
}

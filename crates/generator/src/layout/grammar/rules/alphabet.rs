//! The symbols of a grammar.

use crate::layout::grammar::mission::TaskSymbol;
use crate::reader::unknown_name;

/// The most symbols, the built-in ones included.
const SYMBOL_LIMIT: usize = 256;

/// The terminals, which become rooms, and the non-terminals, which rules must replace.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::layout::grammar) struct Alphabet {
    /// By [`TaskSymbol`]. The terminals come first.
    names: Vec<String>,
    terminals: usize,
}

impl Alphabet {
    pub(super) fn new(terminals: Vec<String>, non_terminals: Vec<String>) -> Result<Self, String> {
        let mut names = TaskSymbol::BUILT_IN.map(str::to_owned).to_vec();
        names.extend(terminals);
        let terminals = names.len();
        names.extend(non_terminals);
        if names.len() > SYMBOL_LIMIT {
            return Err(format!("a file has at most {SYMBOL_LIMIT} symbols"));
        }
        match (0..names.len()).find(|&index| names[..index].contains(&names[index])) {
            Some(index) => Err(format!("the symbol \"{}\" is there already", names[index])),
            None => Ok(Self { names, terminals }),
        }
    }

    pub(super) fn symbol(&self, name: &str) -> Result<TaskSymbol, String> {
        let found = self.names.iter().position(|known| known == name).map(TaskSymbol);
        found.ok_or_else(|| unknown_name("symbol", name, self.names.iter().map(String::as_str)))
    }

    pub(in crate::layout::grammar) fn name(&self, symbol: TaskSymbol) -> &str {
        &self.names[symbol.0]
    }

    pub(in crate::layout::grammar) fn is_terminal(&self, symbol: TaskSymbol) -> bool {
        symbol.0 < self.terminals
    }
}

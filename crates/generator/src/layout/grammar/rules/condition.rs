//! What a rule may ask of the tasks that its pattern matches.

use serde::Deserialize;

use super::Alphabet;
use crate::layout::grammar::mission::TaskSymbol;
use crate::reader::Count;

type DoorCount = Count<1, 16>;
type DoorDistance = Count<1, 12>;

/// A test of matched tasks. As written, tasks and symbols are names; once checked, they are numbers.
#[derive(Clone, Debug, PartialEq, Deserialize)]
pub(in crate::layout::grammar) enum Condition<Task = usize, Sym = TaskSymbol> {
    Not(Box<Condition<Task, Sym>>),
    /// The task has this symbol.
    Is(Task, Sym),
    /// The task has fewer doors than this.
    DoorsBelow(Task, DoorCount),
    /// Fewer doors than this lead into the task.
    EntrancesBelow(Task, DoorCount),
    /// Fewer doors than this lead out of the task.
    ExitsBelow(Task, DoorCount),
    /// The shortest way between the tasks passes a number of doors in this range.
    Apart(Task, Task, DoorDistance, DoorDistance),
    /// The tasks' rooms share a wall or a floor that suits a door.
    Adjoin(Task, Task),
    /// The next lock could shut the task in, or every lock is made.
    Lockable(Task),
    /// No lock parts the tasks.
    SameZone(Task, Task),
    /// Whoever reaches the second task holds all the keys that the first takes to reach.
    NoLater(Task, Task),
    /// The first task holds a key of the lock of the second one's zone.
    Opens(Task, Task),
    /// The task's zone has less than its share of the rooms.
    Cramped(Task),
    /// The next lock may stand in the room of the key that is made with it.
    LockFollowsKey,
}

impl Condition {
    /// Whether it can be tested only once the rooms are laid.
    pub(super) fn needs_space(&self) -> bool {
        match self {
            Self::Not(inner) => inner.needs_space(),
            _ => matches!(self, Self::Adjoin(..)),
        }
    }
}

impl Condition<String, String> {
    /// This condition with its names looked up. `task` hears of every task that it names.
    pub(super) fn checked(
        &self,
        task: &mut dyn FnMut(&str) -> Result<usize, String>,
        alphabet: &Alphabet,
    ) -> Result<Condition, String> {
        Ok(match self {
            Self::Not(inner) => Condition::Not(Box::new(inner.checked(task, alphabet)?)),
            Self::Is(a, symbol) => Condition::Is(task(a)?, alphabet.symbol(symbol)?),
            Self::DoorsBelow(a, count) => Condition::DoorsBelow(task(a)?, *count),
            Self::EntrancesBelow(a, count) => Condition::EntrancesBelow(task(a)?, *count),
            Self::ExitsBelow(a, count) => Condition::ExitsBelow(task(a)?, *count),
            Self::Apart(_, _, least, most) if least.get() > most.get() => {
                return Err("Apart takes the fewest doors first, then the most".to_owned());
            }
            Self::Apart(a, b, least, most) => Condition::Apart(task(a)?, task(b)?, *least, *most),
            Self::Adjoin(a, b) => Condition::Adjoin(task(a)?, task(b)?),
            Self::Lockable(a) => Condition::Lockable(task(a)?),
            Self::SameZone(a, b) => Condition::SameZone(task(a)?, task(b)?),
            Self::NoLater(a, b) => Condition::NoLater(task(a)?, task(b)?),
            Self::Opens(a, b) => Condition::Opens(task(a)?, task(b)?),
            Self::Cramped(a) => Condition::Cramped(task(a)?),
            Self::LockFollowsKey => Condition::LockFollowsKey,
        })
    }
}

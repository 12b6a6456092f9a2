//! The groups of the last few calls, so that a series of questions about one group tabulates it once.

use std::sync::{Arc, Mutex, PoisonError};

use super::encoding::{Encoding, LargeGroup};
use crate::decomposition::Listed;
use crate::error::Result;
use crate::table::{GroupTable, Halt, Reached};

const MAX_GROUPS: usize = 4;

/// A larger group is tabulated anew for each call.
const MAX_BYTES: u64 = 256 << 20;

enum Kept {
    Listed(Encoding, Arc<Listed>),
    Table(LargeGroup, Arc<GroupTable>),
}

impl Kept {
    fn bytes(&self) -> u64 {
        match self {
            Self::Listed(encoding, group) => encoding.bytes() + group.bytes(),
            Self::Table(_, table) => table.bytes(),
        }
    }
}

/// The latest comes last.
static RECENT: Mutex<Vec<Kept>> = Mutex::new(Vec::new());

fn take(is_wanted: impl FnMut(&mut Kept) -> bool) -> Option<Kept> {
    let mut recent = RECENT.lock().unwrap_or_else(PoisonError::into_inner);
    recent.extract_if(.., is_wanted).next()
}

fn keep(entry: Kept) {
    if entry.bytes() <= MAX_BYTES {
        let mut recent = RECENT.lock().unwrap_or_else(PoisonError::into_inner);
        recent.push(entry);
        while recent.len() > MAX_GROUPS || recent.iter().map(Kept::bytes).sum::<u64>() > MAX_BYTES {
            recent.remove(0);
        }
    }
}

pub fn listed(encoding: Encoding) -> Result<Arc<Listed>> {
    let group = match take(|kept| matches!(kept, Kept::Listed(known, _) if *known == encoding)) {
        Some(Kept::Listed(_, group)) => group,
        _ => Arc::new(encoding.list()?),
    };
    keep(Kept::Listed(encoding, Arc::clone(&group)));
    Ok(group)
}

/// The table of a group, if it is at hand.
pub fn known_table(group: &LargeGroup) -> Option<Arc<GroupTable>> {
    let recent = RECENT.lock().unwrap_or_else(PoisonError::into_inner);
    recent.iter().find_map(|kept| match kept {
        Kept::Table(known, table) if known == group => Some(Arc::clone(table)),
        _ => None,
    })
}

pub fn table(group: LargeGroup, max_classes: usize) -> Reached<Arc<GroupTable>> {
    let table = match take(|kept| matches!(kept, Kept::Table(known, _) if *known == group)) {
        Some(Kept::Table(_, table)) => table,
        _ => Arc::new(GroupTable::new(group.chain()?, max_classes)?),
    };
    keep(Kept::Table(group, Arc::clone(&table)));
    (table.functions.count() <= max_classes)
        .then_some(table)
        .ok_or(Halt::TooManyClasses)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_group_is_kept_until_others_displace_it() {
        let cyclic = |order: u64| listed(Encoding::Invariants(vec![order])).unwrap();
        let first = cyclic(2);
        assert_eq!(cyclic(3).group().order(), 3);
        assert!(Arc::ptr_eq(&first, &cyclic(2)));
        assert!(!Arc::ptr_eq(&cyclic(1 << 25), &cyclic(1 << 25)));
        assert!(Arc::ptr_eq(&first, &cyclic(2)));
        [4, 5, 7, 8]
            .into_iter()
            .for_each(|order| drop(cyclic(order)));
        assert!(!Arc::ptr_eq(&first, &cyclic(2)));
    }
}

//! The groups of the last few calls, so that a series of questions about one group tabulates it once.

use std::sync::{Arc, Mutex, PoisonError};

use super::encoding::Encoding;
use crate::decomposition::Listed;
use crate::error::Result;

const MAX_GROUPS: usize = 4;

/// A larger group is tabulated anew for each call.
const MAX_BYTES: u64 = 256 << 20;

/// The latest comes last.
static RECENT: Mutex<Vec<(Encoding, Arc<Listed>)>> = Mutex::new(Vec::new());

pub fn listed(encoding: Encoding) -> Result<Arc<Listed>> {
    let recent = || RECENT.lock().unwrap_or_else(PoisonError::into_inner);
    let known = recent().extract_if(.., |entry| entry.0 == encoding).next();
    let group = match known {
        Some((_, group)) => group,
        None => Arc::new(encoding.list()?),
    };
    let bytes = |(encoding, group): &(Encoding, Arc<Listed>)| encoding.bytes() + group.bytes();
    let entry = (encoding, Arc::clone(&group));
    if bytes(&entry) <= MAX_BYTES {
        let mut recent = recent();
        recent.push(entry);
        while recent.len() > MAX_GROUPS || recent.iter().map(bytes).sum::<u64>() > MAX_BYTES {
            recent.remove(0);
        }
    }
    Ok(group)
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

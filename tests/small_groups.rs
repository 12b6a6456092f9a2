//! Starting the workers costs more than a small group does. They are global to a process, so this
//! test has one of its own.

use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

use wedderfast::decomposition::Summary;
use wedderfast::group::{PcGroup, PermutationGroup};
use wedderfast::runtime;

static STARTED: AtomicBool = AtomicBool::new(false);

/// `PSL(2, 19)` on the projective line, where 19 stands for infinity.
fn projective_group() -> PermutationGroup {
    let shift = (1..19).chain([0, 19]).collect();
    let flip = |x| (1..19).find(|y| x * y % 19 == 18).unwrap_or(19 - x);
    PermutationGroup::new(&[shift, (0..20).map(flip).collect()], &[0, 1, 19], 3420).unwrap()
}

#[test]
fn only_a_group_of_order_4096_or_more_starts_the_workers() {
    runtime::set_threads(2).unwrap();
    runtime::on_worker_start(|| STARTED.store(true, SeqCst));
    Summary::new(&projective_group()).unwrap();
    Summary::new(&PcGroup::abelian(&[2; 11]).unwrap()).unwrap();
    assert!(!STARTED.load(SeqCst));
    Summary::new(&PcGroup::abelian(&[2; 12]).unwrap()).unwrap();
    assert!(STARTED.load(SeqCst));
}

//! The kernels that the descent does not show, and with them the extremely strong pairs that it passes by.

use std::borrow::Cow;

use super::component::{Component, Source};
use crate::character::ModularCharacter;
use crate::error::Result;
use crate::group::Group;
use crate::runtime;
use crate::shoda::{self, ShodaPair, Strength};

/// Finds both for these components of `group`, of which the `i`-th has `character(i, component)`.
pub(super) fn find<'a>(
    group: &dyn Group,
    open: Vec<&mut Component>,
    character: impl Fn(usize, &Component) -> Cow<'a, ModularCharacter<'a>> + Sync,
) -> Result<()> {
    let findings = runtime::map(open.len(), group.is_large(), |i| {
        runtime::progress("kernels", i as u64, open.len() as u64);
        let character = character(i, open[i]);
        // Every group has this one, and its kernel would be the longest to list.
        if character.is_trivial() {
            return Ok((group.order(), Some(ShodaPair::trivial(group))));
        }
        let kernel = shoda::kernel_of(group, &character)?;
        Ok((
            kernel.order(),
            shoda::extremely_strong_pair(&character, &kernel),
        ))
    });
    for (component, finding) in open.into_iter().zip(findings) {
        let (kernel_order, pair) = finding?;
        component.kernel_order = Some(kernel_order);
        if let Some(pair) = pair {
            component.source = Source::Pair(pair, Strength::ExtremelyStrong);
        }
    }
    Ok(())
}

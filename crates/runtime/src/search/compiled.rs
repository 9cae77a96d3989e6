//! Everything that a search reads.

use crate::strategy::plan::Plan;
use crate::tables::payload::Tables;

/// The tables of a matcher, and the plan for them on this CPU.
#[derive(Clone)]
pub(crate) struct Compiled<'t> {
    pub(crate) tables: Tables<'t>,
    pub(crate) plan: Plan,
}

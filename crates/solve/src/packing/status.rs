//! The ways in which the simplex method can end.

/// How a run of the simplex method ended, if its arithmetic held up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Status {
    /// The basis is feasible, and no variable improves on it.
    Optimal,
    /// The caller's limit of time or of pivots was reached first.
    Stopped,
}

/// Why the simplex method cannot carry on from its basis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Breakdown {
    /// The working basis is singular, as far as floating point can tell.
    Singular,
    /// The working basis is too large for this build to factorise.
    TooLarge,
    /// A ratio test found no pivot element that is safely away from 0.
    NoPivot,
    /// Iterative refinement did not converge, so rounding errors have spoilt the inverse.
    NotConverged,
}

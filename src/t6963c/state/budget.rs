//! A flush in steps.

/// How much a flush may still send. A step is one glyph, or one row of pixels, characters or
/// attributes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Budget {
    Unlimited,
    OneStep,
    Spent,
    /// A step was refused.
    Exceeded,
}

impl Budget {
    /// Says whether a step may be taken.
    pub(crate) fn spend(&mut self) -> bool {
        *self = match self {
            Self::Unlimited => Self::Unlimited,
            Self::OneStep => Self::Spent,
            Self::Spent | Self::Exceeded => Self::Exceeded,
        };
        *self != Self::Exceeded
    }
}

//! What the operator of a relay relies on.

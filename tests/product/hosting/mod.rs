//! What the operator of a relay relies on.

mod opt_out;

//! The files that people give the command.

//! Whole checks in memory, on a virtual clock.

mod blame;
mod causes;
mod chance;
mod checks;
mod clients;
mod confirming;
mod coverage;
mod delegations;
mod diffs;
mod discovery;
mod dnssec;
mod exports;
mod hostile;
mod internet;
mod network;
mod odd_servers;
mod own_network;
mod path_bounds;
mod paths;
mod random_paths;
mod rate_limits;
mod reports;
mod seeds;
mod services;
mod size;
mod stories;

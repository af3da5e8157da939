//! The built binary, against real nameservers, resolvers, databases and a browser.

#[path = "../harness/mod.rs"]
mod harness;

mod clients;
mod closing;
mod command;
mod confirming;
mod exemptions;
mod fairness;
mod forwarders;
mod forwarding;
mod guards;
mod guide;
mod hosting;
mod impact;
mod known_faults;
mod limits;
mod lists;
mod logs;
mod monitoring;
mod nameservers;
mod page;
mod page_address;
mod page_history;
mod page_inputs;
mod page_languages;
mod page_links;
mod page_lists;
mod page_looks;
mod page_parts;
mod page_paths;
mod page_results;
mod page_served;
mod page_sharing;
mod page_stopping;
mod paths;
mod pipe_backend;
mod ports;
mod reading;
mod released;
mod resolvers;
mod resuming;
mod rigging;
mod store;

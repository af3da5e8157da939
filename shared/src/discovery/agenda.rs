//! The jobs of discovery that are due, and what each of the others waits on.

use std::collections::BTreeSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::net::SocketAddr;

use crate::dns::Name;
use crate::plan::Priority;

/// Of several that are due, they run in this order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Job {
    /// Lists the servers of the zone at this position.
    Servers(usize),
    /// Finds the zone that is checked.
    Locate,
    /// Walks the lookup of the trace at this position.
    Lookup { priority: Priority, position: usize },
    /// Lists the lookups of the services, and adds those that are not yet planned.
    Services,
    /// Tells a fault of the user's own network from the servers'.
    Network,
}

/// Something that a job has read, as a hash. If two collide, a job only runs once too often.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Topic(u64);

impl Topic {
    /// What any server has said about this name.
    pub(super) fn name(name: &Name) -> Self {
        Self::of(name.wire().to_ascii_lowercase())
    }

    /// What this address has shown of itself.
    pub(super) fn address(address: SocketAddr) -> Self {
        Self::of(address)
    }

    /// The servers of the zone at this position, and which of them are asked.
    pub(super) fn zone(position: usize) -> Self {
        Self::of(position)
    }

    /// Which address families have replied.
    pub(super) fn families() -> Self {
        Self::of("families")
    }

    fn of(key: impl Hash) -> Self {
        let mut hasher = DefaultHasher::new();
        key.hash(&mut hasher);
        Self(hasher.finish())
    }
}

#[derive(Default)]
pub(super) struct Agenda {
    due: BTreeSet<Job>,
    waiting: BTreeSet<(Topic, Job)>,
}

impl Agenda {
    pub(super) fn add(&mut self, job: Job) {
        self.due.insert(job);
    }

    pub(super) fn next(&mut self) -> Option<Job> {
        self.due.pop_first()
    }

    /// Until the topic is next woken.
    pub(super) fn wait(&mut self, job: Job, topic: Topic) {
        self.waiting.insert((topic, job));
    }

    pub(super) fn wake(&mut self, topic: Topic) {
        let woken = self.waiting.extract_if((topic, Job::Servers(0))..=(topic, Job::Network), |_| true);
        self.due.extend(woken.map(|(_, job)| job));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixtures::name;

    #[test]
    fn a_reply_wakes_only_what_waited_on_it_and_the_most_urgent_first() {
        let lookup = |priority, position| Job::Lookup { priority, position };
        let (mut agenda, www) = (Agenda::default(), Topic::name(&name("www.example")));
        agenda.wait(lookup(Priority::Nameserver, 0), www);
        agenda.wait(lookup(Priority::Typed, 1), www);
        agenda.wait(lookup(Priority::Typed, 2), Topic::name(&name("mail.example")));
        for expected in [vec![lookup(Priority::Typed, 1), lookup(Priority::Nameserver, 0)], vec![]] {
            agenda.wake(Topic::name(&name("WWW.example")));
            assert_eq!(Vec::from_iter(std::iter::from_fn(|| agenda.next())), expected);
        }
    }
}

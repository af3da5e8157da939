//! Work that takes a whole core. One piece runs at a time, since forwarding needs the other cores.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError, Weak};
use std::time::{Duration, Instant};

use tokio::sync::Mutex as Queue;

use crate::rates::Client;
use crate::refusal::Refusal;

/// Clients take turns: each has one piece at most in the common queue, and the rest in a queue of its own.
#[derive(Default)]
pub(crate) struct Worker {
    common: Arc<Queue<()>>,
    own: Mutex<HashMap<Client, Weak<Queue<()>>>>,
}

impl Worker {
    /// Work that is dropped while it waits is never begun. `charge` is told its time even if it is dropped later.
    pub(crate) async fn run<T: Send + 'static>(
        &self,
        client: Client,
        work: impl FnOnce() -> Result<T, Refusal> + Send + 'static,
        charge: impl FnOnce(Duration) + Send + 'static,
    ) -> Result<T, Refusal> {
        let own_turn = self.queue_of(client.site().unwrap_or(client)).lock_owned().await;
        let turn = self.common.clone().lock_owned().await;
        let done = tokio::task::spawn_blocking(move || {
            let (_turns, began) = ((turn, own_turn), Instant::now());
            let outcome = work();
            charge(began.elapsed());
            outcome
        });
        done.await.map_err(|_| Refusal::Overloaded)?
    }

    fn queue_of(&self, client: Client) -> Arc<Queue<()>> {
        let mut queues = self.own.lock().unwrap_or_else(PoisonError::into_inner);
        queues.get(&client).and_then(Weak::upgrade).unwrap_or_else(|| {
            let queue = Arc::default();
            queues.retain(|_, queue| queue.strong_count() > 0);
            queues.insert(client, Arc::downgrade(&queue));
            queue
        })
    }
}

#[cfg(test)]
mod tests {
    use std::net::IpAddr;

    use futures_util::FutureExt;
    use futures_util::future::join_all;

    use super::*;

    #[tokio::test]
    async fn a_clients_backlog_holds_another_up_for_one_piece() {
        let (worker, order) = (Worker::default(), Arc::new(Mutex::new(Vec::new())));
        let busy = worker.common.lock().await;
        let mut all = std::pin::pin!(join_all([1, 1, 1, 1, 2, 2].map(|host| {
            let order = order.clone();
            worker.run(IpAddr::from([192, 0, 2, host]).into(), || Ok(()), move |_| order.lock().unwrap().push(host))
        })));
        assert!(all.as_mut().now_or_never().is_none());
        drop(busy);
        all.await;
        assert_eq!(order.lock().unwrap()[..2], [1, 2]);
    }
}

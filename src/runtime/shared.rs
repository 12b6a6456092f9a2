//! Rayon's iterators, split down to a fixed grain and joined without sleep.

use rayon::iter::plumbing::{
    Consumer, Folder, Producer, ProducerCallback, Reducer, UnindexedConsumer,
};
use rayon::prelude::*;

use super::standby::join;
use super::supervisor::checkpoint;

/// The `items`, in tasks of at most `grain` of them, with a checkpoint before each task.
///
/// Left to itself rayon makes a few long parts, and a thread that has finished then waits for one that
/// drew dearer tasks or a slower core.
pub(super) fn shared<I: IndexedParallelIterator>(items: I, grain: usize) -> Shared<I> {
    Shared { items, grain }
}

pub(super) struct Shared<I> {
    items: I,
    grain: usize,
}

impl<I: IndexedParallelIterator> ParallelIterator for Shared<I> {
    type Item = I::Item;

    fn drive_unindexed<C: UnindexedConsumer<I::Item>>(self, consumer: C) -> C::Result {
        let (len, grain) = (self.items.len(), self.grain);
        self.items.with_producer(Part {
            consumer,
            len,
            grain,
        })
    }

    /// Lets a vector be written in place. It promises that consumers are split by index alone.
    fn opt_len(&self) -> Option<usize> {
        Some(self.items.len())
    }
}

/// Where the next `len` items go.
struct Part<C> {
    consumer: C,
    len: usize,
    grain: usize,
}

impl<T, C: Consumer<T>> ProducerCallback<T> for Part<C> {
    type Output = C::Result;

    fn callback<P: Producer<Item = T>>(self, producer: P) -> C::Result {
        let Self {
            consumer,
            len,
            grain,
        } = self;
        checkpoint();
        if len <= grain || consumer.full() {
            return producer.fold_with(consumer.into_folder()).complete();
        }
        let half = len / 2;
        let (early, late) = producer.split_at(half);
        let (left, right, reducer) = consumer.split_at(half);
        let part = |consumer, len| Self {
            consumer,
            len,
            grain,
        };
        let (left, right) = join(
            || part(left, half).callback(early),
            || part(right, len - half).callback(late),
        );
        reducer.reduce(left, right)
    }
}

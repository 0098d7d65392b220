//! Homework: personal task sheets, and marking that follows a student's own error.

pub mod assignment;
mod causes;
pub mod class;
mod collect;
pub mod draw;
pub mod feedback;
pub mod gradebook;
mod marking;
pub mod marks;
mod own_project;
pub mod roster;
mod spreadsheet;
mod submission;
pub mod task_sheet;

use std::sync::atomic::{AtomicUsize, Ordering};

/// Works every item on all cores, and keeps their order. Plain threads are used, since rayon would run one student's
/// pages inside another's time limit.
pub fn on_all_cores<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let run = || {
        let indices =
            std::iter::from_fn(|| Some(next.fetch_add(1, Ordering::Relaxed)).filter(|index| *index < items.len()));
        // Typst remembers every page that it has laid out, unless it is told to forget.
        let each = |index: usize| {
            if index % 4 == 3 {
                comemo::evict(3);
            }
            (index, work(&items[index]))
        };
        indices.map(each).collect::<Vec<(usize, R)>>()
    };
    let mut results = std::thread::scope(|scope| {
        let helpers: Vec<_> = (1..rayon::current_num_threads())
            .filter_map(|_| std::thread::Builder::new().stack_size(crate::STACK).spawn_scoped(scope, run).ok())
            .collect();
        let own = run();
        own.into_iter()
            .chain(
                helpers
                    .into_iter()
                    .flat_map(|helper| helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))),
            )
            .collect::<Vec<_>>()
    });
    results.sort_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}

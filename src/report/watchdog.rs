//! Bounds the time and memory that a user's own templates may take in MiniJinja and Typst, which cannot be interrupted.

use std::alloc::{GlobalAlloc, Layout};
use std::io::Write;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::{Duration, Instant};

use mimalloc::MiMalloc;

/// The allowance of the smallest report, and what each byte of a larger one's source adds.
const MAX_TIME: (Duration, Duration) = (Duration::from_millis(3500), Duration::from_micros(20));
const MAX_MEMORY: (usize, usize) = (600 << 20, 500);
/// What a stack can grow by between two polls, and more.
const STACK_MARGIN: usize = 200 << 20;
const POLL: Duration = Duration::from_millis(10);

static ENABLED: AtomicBool = AtomicBool::new(false);
static RUNNING: AtomicUsize = AtomicUsize::new(0);

/// Lets a limit end the program. The library does not call this, and nothing is watched there.
pub fn enable() {
    ENABLED.store(true, Ordering::Relaxed);
    let usual = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        // A size beyond the address space panics before it reaches the allocator.
        if panic.payload_as_str().is_some_and(|text| text.contains("capacity overflow")) {
            stop_if_running();
        }
        usual(panic)
    }));
}

/// Allocates nothing, since the allocator calls it.
fn stop_if_running() {
    if RUNNING.load(Ordering::Relaxed) > 0 {
        _ = std::io::stderr().write_all(
            b"error: the project's own templates take too much time or memory\n  \
              help: look for a loop or a repetition in them\n",
        );
        std::process::exit(2)
    }
}

/// Does the work within the allowance of a source of this size.
///
/// Its threads reserve stacks larger than the allowance, so endless recursion meets the limit on memory first.
pub fn guard<T: Send>(source_bytes: usize, work: impl FnOnce() -> T + Send) -> T {
    if !ENABLED.load(Ordering::Relaxed) {
        return work();
    }
    let used = || memory_stats::memory_stats().map_or(0, |it| it.physical_mem);
    let slowness = if cfg!(debug_assertions) { 4 } else { 1 };
    let time = (MAX_TIME.0 + MAX_TIME.1 * u32::try_from(source_bytes).unwrap_or(u32::MAX)) * slowness;
    let allowance = MAX_MEMORY.0.saturating_add(MAX_MEMORY.1.saturating_mul(source_bytes));
    let (start, memory) = (Instant::now(), used().saturating_add(allowance));
    let pool = rayon::ThreadPoolBuilder::new().stack_size(allowance.saturating_add(STACK_MARGIN)).build();
    let (working, finished) = channel::<()>();
    RUNNING.fetch_add(1, Ordering::Relaxed);
    let outcome = std::thread::scope(|scope| {
        let worker = std::thread::Builder::new().stack_size(crate::STACK).spawn_scoped(scope, move || {
            let _working = working;
            match pool {
                Ok(pool) => pool.install(work),
                Err(_) => work(),
            }
        });
        while finished.recv_timeout(POLL) == Err(RecvTimeoutError::Timeout) {
            if start.elapsed() > time || used() > memory {
                stop_if_running();
            }
        }
        worker.inspect_err(|_| stop_if_running()).map(|worker| worker.join())
    });
    RUNNING.fetch_sub(1, Ordering::Relaxed);
    match outcome {
        Ok(Ok(made)) => made,
        Ok(Err(panic)) => std::panic::resume_unwind(panic),
        Err(_) => unreachable!("the program has ended"),
    }
}

/// mimalloc. Where it refuses what a template asks for, the program ends with a message instead of aborting.
#[doc(hidden)]
pub struct Allocator;

fn granted(block: *mut u8) -> *mut u8 {
    if block.is_null() {
        stop_if_running();
    }
    block
}

// SAFETY: each call goes to mimalloc with its arguments unchanged, and its result comes back unchanged.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        granted(unsafe { MiMalloc.alloc(layout) })
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        granted(unsafe { MiMalloc.alloc_zeroed(layout) })
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        granted(unsafe { MiMalloc.realloc(block, layout, size) })
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { MiMalloc.dealloc(block, layout) }
    }
}

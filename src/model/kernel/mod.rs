//! The SIMD kernel: lane storage and the loops over it. It holds no traffic rule.
//!
//! This is the only module with `unsafe`. It skips bounds checks in the inner loops, where they
//! would outnumber the useful instructions. Debug builds and the tests check every access anyway.
#![allow(unsafe_code)]

/// An array of an expression's values for 0 to 3. Unlike `map`, it does not count on the compiler to inline and unroll.
macro_rules! four {
    (|$k:ident| $value:expr) => {
        four!($k, $value, 0 1 2 3)
    };
    ($k:ident, $value:expr, $($each:literal)*) => {
        [$({
            let $k: usize = $each;
            $value
        }),*]
    };
}
pub(super) use four;

mod exchange;
mod lane;
mod ranks;

pub(super) use exchange::{Crossing, Exchange, Pair};
pub(super) use lane::Group;
pub use lane::{Lane, SpeedTotals};
pub(super) use ranks::{BLOCK, Decider, Neighbours, Ranks};

const IS_CHECKED: bool = cfg!(any(debug_assertions, feature = "checked-kernel"));

/// The same quantity for four vehicles. As a truth value, each is all ones or all zeros.
pub type Quad = wide::i32x4;

/// # Safety
/// `at + 4` must not exceed the slice's length.
#[inline(always)]
unsafe fn load(values: &[i32], at: usize) -> Quad {
    assert!(!IS_CHECKED || at + 4 <= values.len());
    unsafe { values.as_ptr().add(at).cast::<Quad>().read_unaligned() }
}

/// # Safety
/// `at + 4` must not exceed the slice's length.
#[inline(always)]
unsafe fn store(values: &mut [i32], at: usize, quad: Quad) {
    assert!(!IS_CHECKED || at + 4 <= values.len());
    unsafe { values.as_mut_ptr().add(at).cast::<Quad>().write_unaligned(quad) }
}

//! The operations, on each backend that this CPU runs.

use doubleodd_group::backend::{self, Backend};
use doubleodd_operations::{List, Operation};

type Prime = <do255s::Do255s as doubleodd_group::Curve>::Prime;

pub fn all() -> Vec<Operation> {
    let mut list = List::default();
    macro_rules! on {
        ($($backend:ident)*) => {$(
            if <backend::$backend as Backend<Prime>>::is_available() {
                list.add_backend::<backend::$backend>();
            } else {
                println!("SKIPPED {}: not available here", stringify!($backend));
            }
        )*};
    }
    on!(Auto);
    #[cfg(feature = "pinned")]
    on!(Portable32 Portable64 Bigint Adx Avx2 Ifma);
    list.add_scalars();
    list.operations
}

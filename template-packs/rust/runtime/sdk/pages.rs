use futures_util::stream::{self, BoxStream};
use futures_util::StreamExt;

use super::paging::Walk;
use super::stream::stream_impls;
use super::{Decoder, Error, FromRejection, HttpError, Request, Untyped, Wire};

/// A stream of the items of every page. A page is fetched only when its first item is wanted.
#[must_use = "a stream does nothing until it is read"]
pub struct Pages<T, E = Untyped> {
    inner: BoxStream<'static, Result<T, Error<E>>>,
}

stream_impls!(Pages<T, E>, T, E);

impl<T: Wire, E: FromRejection> Pages<T, E> {
    #[doc(hidden)]
    pub fn new(request: Request) -> Self {
        let next = |mut walk: Walk| async move {
            let Some(item) = walk.next().await? else {
                return Ok(None);
            };
            let item = Decoder::run(&item).map_err(|mismatch| walk.mismatched(mismatch))?;
            Ok(Some((item, walk)))
        };
        let typed = |item: Result<T, Error>| item.map_err(|error| error.map_http(HttpError::typed));
        Self {
            inner: stream::try_unfold(Walk::new(request), next)
                .map(typed)
                .fuse()
                .boxed(),
        }
    }
}

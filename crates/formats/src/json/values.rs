//! Numbers, lists and objects that are read more carefully than serde's own.

use std::borrow::Cow;
use std::fmt;
use std::marker::PhantomData;

use arrivals_engine::limits;
use serde::{Deserialize, Deserializer, Serialize, de};

/// A number that is written as 3, not 3.0.
#[derive(Clone, Copy)]
pub struct Number(pub f64);

impl Serialize for Number {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(value) = *self;
        let whole = value as u64;
        if whole as f64 == value {
            serializer.serialize_u64(whole)
        } else {
            serializer.serialize_f64(value)
        }
    }
}

impl<'de> Deserialize<'de> for Number {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Visitor;
        impl de::Visitor<'_> for Visitor {
            type Value = Number;
            fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
                formatter.write_str("a number")
            }
            fn visit_f64<E>(self, value: f64) -> Result<Number, E> {
                Ok(Number(value))
            }
            fn visit_i64<E>(self, value: i64) -> Result<Number, E> {
                Ok(Number(value as f64))
            }
            fn visit_u64<E>(self, value: u64) -> Result<Number, E> {
                Ok(Number(value as f64))
            }
        }
        deserializer.deserialize_f64(Visitor)
    }
}

/// Reads a list, and stops as soon as it is past its limit.
struct LimitedList<T> {
    limit: limits::Limit,
    element: PhantomData<T>,
}

impl<'de, T: Deserialize<'de>> de::Visitor<'de> for LimitedList<T> {
    type Value = Vec<T>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "a list of {}", self.limit.what)
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut list: A) -> Result<Vec<T>, A::Error> {
        // Most lists are bundles of one item, and an empty `Vec` would grow to room for four.
        let mut elements = Vec::with_capacity(1);
        while let Some(element) = list.next_element()? {
            self.limit.check(elements.len() + 1).map_err(de::Error::custom)?;
            elements.push(element);
        }
        Ok(elements)
    }
}

pub fn limited_items<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    list: D,
) -> Result<Vec<T>, D::Error> {
    list.deserialize_seq(LimitedList { limit: limits::ITEMS, element: PhantomData })
}

pub fn limited_bidders<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    list: D,
) -> Result<Vec<T>, D::Error> {
    list.deserialize_seq(LimitedList { limit: limits::BIDDERS, element: PhantomData })
}

/// An object that keeps the order of its keys, and those that it has twice.
pub struct Pairs<'a, T> {
    pub entries: Vec<(Cow<'a, str>, T)>,
}

impl<'a, T> FromIterator<(Cow<'a, str>, T)> for Pairs<'a, T> {
    fn from_iter<I: IntoIterator<Item = (Cow<'a, str>, T)>>(entries: I) -> Self {
        Self { entries: entries.into_iter().collect() }
    }
}

impl<T: Serialize> Serialize for Pairs<'_, T> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.entries.iter().map(|(key, value)| (key, value)))
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Pairs<'_, T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Visitor<T>(PhantomData<T>);
        impl<'de, T: Deserialize<'de>> de::Visitor<'de> for Visitor<T> {
            type Value = Vec<(Cow<'static, str>, T)>;
            fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
                formatter.write_str("an object")
            }
            fn visit_map<A: de::MapAccess<'de>>(
                self,
                mut object: A,
            ) -> Result<Self::Value, A::Error> {
                let mut entries = Vec::new();
                while let Some(entry) = object.next_entry()? {
                    entries.push(entry);
                }
                Ok(entries)
            }
        }
        Ok(Self { entries: deserializer.deserialize_map(Visitor(PhantomData))? })
    }
}

//! The words of the language.

use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum WordClass {
    Number,
    Truth,
    Function,
    Logic,
}

macro_rules! words {
    ($($class:ident: $($word:ident $name:literal),*;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
        #[cfg_attr(feature = "page", derive(tsify::Tsify))]
        #[serde(rename_all = "snake_case")]
        pub enum Word { $($($word,)*)* }

        impl Word {
            pub const ALL: &[Self] = &[$($(Self::$word,)*)*];
            const NAMES: &[&str] = &[$($($name,)*)*];

            pub fn class(self) -> WordClass {
                match self { $($(Self::$word)|* => WordClass::$class),* }
            }
        }
    };
}

words! {
    Number: V "v", Hope "hope", Gap "gap", VSame "v_same", GapOther "gap_other", VOther "v_other",
        GapBack "gap_back", VBack "v_back", Vmax "vmax", Lane "lane", Step "step";
    Truth: Truck "truck", TruckAhead "truck_ahead", EvenStep "even_step", True "true", False "false";
    Function: Chance "chance", Min "min", Max "max";
    Logic: Not "not", And "and", Or "or";
}

impl Word {
    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    /// The word that was most likely meant.
    pub fn nearest(typed: &str) -> Self {
        let typed = typed.to_ascii_lowercase();
        let everyday = [("speed", Self::V), ("distance", Self::Gap), ("random", Self::Chance), ("lorry", Self::Truck)];
        let known = Self::ALL.iter().map(|&word| (word.name(), word)).chain(everyday);
        // Likeness alone misses swapped letters in short words.
        let likeness = |name: &str| {
            strsim::jaro_winkler(&typed, name) + f64::from(strsim::osa_distance(&typed, name) == 1 && name.len() > 1)
        };
        known.max_by(|a, b| likeness(a.0).total_cmp(&likeness(b.0))).map_or(Self::V, |(_, word)| word)
    }

    /// In any letter case.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|word| word.name().eq_ignore_ascii_case(name))
    }
}

//! The paths that a piece of code imports and names, outside its tests.

use proc_macro2::{Spacing, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Attribute, Meta, Token, UseTree, Visibility};

/// A path's segments.
pub(crate) type Segments = Vec<String>;

#[derive(Default)]
pub(crate) struct Mentions {
    /// Each name that a `use` brings in, and its path.
    pub(crate) imports: Vec<(String, Segments)>,
    pub(crate) globs: Vec<Segments>,
    /// Those in code, and in each `use` that is not a re-export.
    pub(crate) paths: Vec<Segments>,
}

impl Mentions {
    fn import(&mut self, mut path: Segments, tree: &UseTree, is_reexport: bool) {
        let (original, alias) = match tree {
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.import(path, &step.tree, is_reexport);
            }
            UseTree::Group(group) => {
                let trees = group.items.iter();
                return trees.for_each(|tree| self.import(path.clone(), tree, is_reexport));
            }
            UseTree::Glob(_) => {
                // A glob may bring in a trait or a macro's item, whose use cannot be seen.
                let any_item = [&path[..], &["*".to_owned()]].concat();
                self.paths.extend((!is_reexport).then_some(any_item));
                return self.globs.push(path);
            }
            UseTree::Name(name) => (&name.ident, None),
            UseTree::Rename(rename) => (&rename.ident, Some(rename.rename.to_string())),
        };
        let name = match original == "self" {
            true => path.last().cloned().unwrap_or_default(),
            false => original.to_string(),
        };
        path.push(original.to_string());
        self.paths.extend((!is_reexport).then(|| path.clone()));
        self.imports.push((alias.unwrap_or(name), path));
    }

    /// A macro's tokens need not parse, so anything shaped like a path is taken for one.
    fn scan(&mut self, tokens: TokenStream) {
        let tokens = Vec::from_iter(tokens);
        let is = |at: usize, mark| matches!(tokens.get(at), Some(TokenTree::Punct(punct)) if punct.as_char() == mark);
        let is_separator = |at: usize| {
            let is_joint = matches!(tokens.get(at), Some(TokenTree::Punct(punct)) if punct.spacing() == Spacing::Joint);
            is_joint && is(at, ':') && is(at + 1, ':')
        };
        for (at, token) in tokens.iter().enumerate() {
            let before = |distance| at.wrapping_sub(distance);
            match token {
                TokenTree::Group(group) => self.scan(group.stream()),
                TokenTree::Ident(_) if is_separator(before(2)) => {}
                TokenTree::Ident(_) if is(before(1), '.') && !is(before(2), '.') => {}
                TokenTree::Ident(first) => {
                    let (mut path, mut end) = (vec![first.to_string()], at + 1);
                    while let (true, Some(TokenTree::Ident(next))) =
                        (is_separator(end), tokens.get(end + 2))
                    {
                        path.push(next.to_string());
                        end += 3;
                    }
                    self.paths.push(path);
                }
                TokenTree::Punct(_) | TokenTree::Literal(_) => {}
            }
        }
    }
}

macro_rules! unless_for_tests {
    ($($method:ident: $node:ident,)*) => {$(
        fn $method(&mut self, node: &'a syn::$node) {
            if !is_for_tests(node) {
                visit::$method(self, node);
            }
        }
    )*};
}

impl<'a> Visit<'a> for Mentions {
    unless_for_tests! {
        visit_arm: Arm,
        visit_field: Field,
        visit_field_value: FieldValue,
        visit_impl_item: ImplItem,
        visit_stmt: Stmt,
        visit_trait_item: TraitItem,
        visit_variant: Variant,
    }

    fn visit_item_use(&mut self, item: &'a syn::ItemUse) {
        if item.leading_colon.is_none() {
            self.import(
                Vec::new(),
                &item.tree,
                !matches!(item.vis, Visibility::Inherited),
            );
        }
    }

    fn visit_path(&mut self, path: &'a syn::Path) {
        if path.leading_colon.is_none() {
            let segments = path.segments.iter();
            self.paths
                .push(segments.map(|segment| segment.ident.to_string()).collect());
        }
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &'a syn::Macro) {
        self.visit_path(&call.path);
        self.scan(call.tokens.clone());
    }

    fn visit_attribute(&mut self, _: &'a Attribute) {}

    fn visit_visibility(&mut self, _: &'a Visibility) {}
}

/// Whether the node's attributes keep it out of every build but those for testing.
pub(crate) fn is_for_tests(node: &impl ToTokens) -> bool {
    let leading = |input: ParseStream| {
        let mut attributes = Attribute::parse_inner(input)?;
        attributes.extend(Attribute::parse_outer(input)?);
        input.parse::<TokenStream>().map(|_| attributes)
    };
    let attributes = leading.parse2(node.to_token_stream()).unwrap();
    attributes
        .iter()
        .any(|attribute| needs_tests(&attribute.meta) && attribute.path().is_ident("cfg"))
}

fn needs_tests(condition: &Meta) -> bool {
    let is = |name| condition.path().is_ident(name);
    let Meta::List(list) = condition else {
        return is("test") || is("doctest") || is("fuzzing");
    };
    let parts = list.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated);
    let parts = parts.unwrap_or_default();
    match is("any") {
        true => parts.iter().all(needs_tests),
        false => !is("not") && parts.iter().any(needs_tests),
    }
}

//! A drawing as a LaTeX document whose page is one `tikzpicture`. It needs only pdflatex's own
//! fonts, so a symbol that those lack is printed as its code point.

use std::fmt::{self, Write};

use crate::drawing::{Drawing, Pen, Shape};
use crate::geometry::{Point, Px, Rect, point};

/// TeX points to a pixel.
const SCALE: f32 = 0.75;

/// TeX takes no length past 16,383, and PDF readers no page past 14,400 points. A drawing that
/// reaches further than this many pixels is made smaller.
const FURTHEST: f32 = 16_000.0;

pub(super) fn write(drawing: &Drawing) -> String {
    let mut tex = String::new();
    write_document(&mut tex, drawing).expect("writing to a string cannot fail");
    tex
}

fn write_document(tex: &mut String, Drawing { bounds, shapes }: &Drawing) -> fmt::Result {
    let Rect { left, top, right, bottom } = *bounds;
    let reach = [right - left, bottom - top, right, bottom].into_iter().fold(FURTHEST, f32::max);
    let shrink = FURTHEST / reach;
    let [width, height] = [right - left, bottom - top].map(|side| Px(side * shrink * SCALE + 2.0));
    writeln!(
        tex,
        "\\documentclass{{article}}\n\
         \\usepackage[paperwidth={width}pt,paperheight={height}pt,margin=0pt]{{geometry}}\n\
         \\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n\
         \\begin{{tikzpicture}}[x=0.75pt,y=-0.75pt,line width=0.6pt,font=\\ttfamily,inner sep=0pt]\n\
         \\useasboundingbox ({}) rectangle ({});",
        point(left * shrink, top * shrink),
        point(right * shrink, bottom * shrink),
    )?;
    for shape in shapes {
        write_shape(tex, shape, shrink)?;
        tex.push_str(";\n");
    }
    tex.write_str("\\end{tikzpicture}\n\\end{document}\n")
}

fn write_shape(tex: &mut String, shape: &Shape, shrink: f32) -> fmt::Result {
    let at = |Point { x, y }| point(x * shrink, y * shrink);
    let style = |pen| match pen {
        Pen::Plain => "",
        Pen::Faint => "draw=black!27",
        Pen::Dashed => "dashed",
        Pen::Dotted => "dotted,line width=1.2pt",
        Pen::Heavy => "line width=1.8pt",
    };
    match *shape {
        Shape::Label { centre, size, ref text, faint } => {
            let (base, colour) =
                (at(point(centre.x, centre.y + 0.3 * size)), if faint { ",black!60" } else { "" });
            let (scale, text) = (Px(size * shrink * SCALE / 10.0), escape(text));
            write!(tex, "\\node[anchor=base,scale={scale}{colour}] at ({base}) {{{text}}}")
        }
        Shape::Box { rect, shaded, pen } => {
            let (from, to) = (at(point(rect.left, rect.top)), at(point(rect.right, rect.bottom)));
            let fill = if shaded { "fill=black!17," } else { "" };
            write!(tex, "\\draw[{fill}{}] ({from}) rectangle ({to})", style(pen))
        }
        Shape::Circle { centre, radius, pen } => {
            let radius = Px(radius * shrink * SCALE);
            write!(tex, "\\draw[{}] ({}) circle ({radius}pt)", style(pen), at(centre))
        }
        Shape::Line { from, to, pen } => {
            write!(tex, "\\draw[{}] ({}) -- ({})", style(pen), at(from), at(to))
        }
        Shape::Arrow { ref curve, pen } => {
            let [tip, one, other] = curve.arrowhead().map(at);
            write!(
                tex,
                "\\fill ({tip}) -- ({one}) -- ({other}) -- cycle;\n\\draw[{}] ({tip})",
                style(pen)
            )?;
            curve.backward().map(|segment| segment.map(at)).try_for_each(|[first, second, end]| {
                write!(tex, " .. controls ({first}) and ({second}) .. ({end})")
            })
        }
    }
}

fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        let code = u32::from(character);
        escaped += &match character {
            '␣' => "{\\char32}".into(),
            '↵' => "$\\hookleftarrow$".into(),
            '⇥' | '→' => "$\\rightarrow$".into(),
            '−' => "$-$".into(),
            'π' => "$\\pi$".into(),
            'ℓ' => "$\\ell$".into(),
            'ε' => "$\\varepsilon$".into(),
            '…' => "$\\ldots$".into(),
            // In their ASCII places the font has curly quotes.
            '\'' => "{\\fontencoding{OT1}\\selectfont\\char13}".into(),
            '`' => "{\\fontencoding{OT1}\\selectfont\\char18}".into(),
            '◌' => continue,
            '0'..='9' | 'A'..='Z' | 'a'..='z' | ' ' | ',' | '=' | '(' | ')' | '[' | ']' => {
                character.into()
            }
            // The typewriter font has the rest of ASCII in place, and by number none is a command.
            '!'..='~' => format!("{{\\char{code}}}"),
            'À'..='ÿ' if !"ÐðÞþ×÷".contains(character) => character.into(),
            _ => format!("\\scalebox{{0.55}}{{{code:04X}}}"),
        };
    }
    escaped
}

#include "app/drawing/math/math_box.h"
#include "core/working/typesetting/math_tree.h"

#include <QLocale>
#include <functional>
#include <span>

namespace gyradius {
namespace {

using Face = MathBox::Face;

/// A piece of a line, with the space before it.
struct Atom {
    enum class Kind { Operand, Sign, Relation, Opening };
    MathBox box;
    Kind kind = Kind::Operand;
    double space = 0;
};

double ruleWidth(double size) {
    return std::max(0.8, size * 0.052);
}

void addStroke(MathBox& box, std::initializer_list<QPointF> points, double width) {
    QPainterPath path;
    path.addPolygon(QPolygonF(QList<QPointF>(points)));
    box.strokes.push_back({path, width});
}

MathBox joined(const std::vector<Atom>& atoms) {
    MathBox box;
    for (const Atom& atom : atoms) box.append(atom.box, atom.space);
    return box;
}

MathBox fraction(const MathBox& top, const MathBox& bottom, double size) {
    const double axis = -0.26 * size;
    const double gap = 0.14 * size;
    const double width = std::max(top.width, bottom.width) + 0.4 * size;
    MathBox box{width};
    box.place(top, {(width - top.width) / 2, axis - gap - top.descent});
    box.place(bottom, {(width - bottom.width) / 2, axis + 1.4 * gap + bottom.ascent});
    addStroke(box, {{0.1 * size, axis}, {width - 0.1 * size, axis}}, ruleWidth(size));
    return box;
}

MathBox radical(const MathBox& inner, double size) {
    const double top = -inner.ascent - 0.2 * size;
    const double hook = inner.descent - std::min(0.45 * inner.height(), 0.7 * size);
    MathBox box{0, -top + 0.08 * size};
    box.place(inner, {0.68 * size, 0});
    box.width += 0.12 * size;
    addStroke(box,
              {{0.04 * size, hook + 0.08 * size},
               {0.16 * size, hook},
               {0.34 * size, inner.descent},
               {0.6 * size, top},
               {box.width, top}},
              ruleWidth(size));
    return box;
}

MathBox barred(MathBox box, double size) {
    const QChar letter = box.runs.empty() || box.runs.front().text.isEmpty() ? QChar() : box.runs.front().text.front();
    const bool capital = letter.isUpper() || QStringView(u"bdfhikl").contains(letter);
    const double level = -(capital ? 0.82 : 0.6) * size;
    const double lean = (capital ? 0.14 : 0.07) * size;
    addStroke(box, {{lean, level}, {box.width + lean - 0.04 * size, level}}, ruleWidth(size) * 1.1);
    box.ascent = std::max(box.ascent, -level + 0.05 * size);
    return box;
}

/// A bracket as tall as what it holds. A dot stands for none.
MathBox fence(QChar sign, const MathBox& inner, double size) {
    if (sign == '.') return {};
    if (inner.height() < 1.35 * size && sign != '[' && sign != ']') return MathBox::plain(sign, size, Face::Roman);
    MathBox box{0.42 * size, inner.ascent + 0.05 * size, inner.descent + 0.05 * size};
    if (sign == '[' || sign == ']') {
        const double back = (sign == '[' ? 0.12 : 0.3) * size;
        addStroke(box,
                  {{0.42 * size - back, -box.ascent},
                   {back, -box.ascent},
                   {back, box.descent},
                   {0.42 * size - back, box.descent}},
                  ruleWidth(size));
        return box;
    }
    const double tip = sign == '|' ? 0.21 * size : sign == '(' ? 0.36 * size : 0.06 * size;
    const double belly = sign == '|' ? tip : sign == '(' ? 0 : 0.42 * size;
    QPainterPath path({tip, -box.ascent});
    path.cubicTo({belly, -box.ascent + 0.25 * box.height()}, {belly, box.descent - 0.25 * box.height()},
                 {tip, box.descent});
    box.strokes.push_back({path, ruleWidth(size) * 1.15});
    return box;
}

MathBox boxed(const MathBox& inner, double size) {
    const double margin = 0.3 * size;
    MathBox box{inner.width + 2 * margin, inner.ascent + margin, inner.descent + 0.8 * margin};
    box.place(inner, {margin, 0});
    box.strokes.push_back({{}, 1.3 * ruleWidth(size)});
    box.strokes.back().path.addRect(0, -box.ascent, box.width, box.height());
    return box;
}

MathBox integralSign(bool closed, double size) {
    MathBox box{0.62 * size, 1.1 * size, 0.6 * size};
    QPainterPath path({0.62 * size, -0.98 * size});
    path.cubicTo({0.42 * size, -1.25 * size}, {0.38 * size, -0.7 * size}, {0.33 * size, -0.25 * size});
    path.cubicTo({0.28 * size, 0.2 * size}, {0.24 * size, 0.75 * size}, {0.04 * size, 0.48 * size});
    if (closed) path.addEllipse({0.33 * size, -0.25 * size}, 0.2 * size, 0.2 * size);
    box.strokes.push_back({path, ruleWidth(size) * 1.4});
    return box;
}

class Typesetter {
public:
    explicit Typesetter(const MathStyle& style) : style_(style) {}

    std::vector<Atom> atoms(std::span<const math::Item> items, double size) const {
        const auto spaceOf = [&](const Atom& a) {
            return size < style_.size * 0.8         ? 0
                   : a.kind == Atom::Kind::Relation ? 0.3 * size
                   : a.kind == Atom::Kind::Sign     ? 0.2 * size
                                                    : 0;
        };
        std::vector<Atom> list;
        for (auto next = items.begin(); next != items.end();) {
            Atom atom = next->isScript() ? Atom{} : atomOf(*next++, size);
            if (atom.kind == Atom::Kind::Sign && (list.empty() || list.back().kind != Atom::Kind::Operand))
                atom.kind = Atom::Kind::Opening;
            const auto scriptsEnd = std::find_if_not(next, items.end(), std::mem_fn(&math::Item::isScript));
            attachScripts(atom.box, {next, scriptsEnd}, size);
            next = scriptsEnd;
            if (!list.empty()) atom.space = std::max({atom.space, spaceOf(atom), spaceOf(list.back())});
            list.push_back(std::move(atom));
        }
        return list;
    }

private:
    using Kind = math::Item::Kind;

    static MathBox roman(const QString& text, double size) { return MathBox::plain(text, size, Face::Roman); }
    static MathBox italic(const QString& text, double size) { return MathBox::plain(text, size, Face::Italic); }

    static void raise(MathBox& base, const MathBox& script, double left, double size) {
        base.place(script, {left + 0.04 * size, -std::max(0.4 * size, base.ascent - 0.45 * size)});
    }

    void attachScripts(MathBox& base, std::span<const math::Item> scripts, double size) const {
        const double left = base.width;
        const double drop = std::max(0.2 * size, base.descent - 0.05 * size);
        const double small = std::max(0.7 * size, 0.55 * style_.size);
        for (const math::Item& script : scripts) {
            const MathBox box = atomOf(script.children[0], small).box;
            if (script.kind == Kind::Subscript) base.place(box, {left, drop});
            else raise(base, box, left, size);
        }
    }

    static MathBox toPower(const QString& base, int exponent, double size) {
        MathBox box = roman(base, size);
        raise(box, roman(QString::number(exponent).replace('-', "−"), 0.7 * size), box.width, size);
        return box;
    }

    static MathBox number(double value, int figures, double size) {
        const auto [digits, exponent] = numberParts(value, figures);
        return exponent == 0 ? roman(digits, size) : toPower(digits + "×10", exponent, size);
    }

    MathBox lengthUnit(int power, double size) const {
        const QString name = qs(nameOf(style_.unit));
        return power == 1 ? roman(name, size) : toPower(name, power, size);
    }

    MathBox bracketed(const math::Item& brackets, double size) const {
        const MathBox inner = joined(atoms(brackets.children, size));
        return fence(QChar(brackets.text[0]), inner, size)
            .append(inner)
            .append(fence(QChar(brackets.text[1]), inner, size));
    }

    static Atom function(const QString& name, double size) {
        MathBox box = roman(name, size);
        box.width += 0.1 * size;
        return {box, Atom::Kind::Operand, 0.15 * size};
    }

    static Atom atomOf(const math::Symbol& symbol, double size) {
        using Role = math::Symbol::Role;
        const QString character = qs(symbol.character);
        switch (symbol.role) {
        case Role::Letter: return {character[0].isLower() ? italic(character, size) : roman(character, size)};
        case Role::Prime: return {roman(character, size), Atom::Kind::Operand, 0.05 * size};
        case Role::Sign:
        case Role::Operator: return {roman(character, size), Atom::Kind::Sign};
        case Role::Dot: return {roman("\u200A" + character + "\u200A", size), Atom::Kind::Opening};
        case Role::Relation: return {roman(character, size), Atom::Kind::Relation};
        case Role::Integral:
        case Role::ClosedIntegral: return {integralSign(symbol.role == Role::ClosedIntegral, size)};
        case Role::ThinSpace: return {MathBox{0.15 * size}};
        case Role::WideSpace: return {MathBox{size}, Atom::Kind::Opening};
        }
        return {};
    }

    Atom atomOf(const math::Item& item, double size) const {
        const Display& display = style_.display;
        const QString text = qs(item.text);
        const auto argument = [&](std::size_t index) { return atomOf(item.children[index], size).box; };
        switch (item.kind) {
        case Kind::Character: return {!text.isEmpty() && text[0].isLetter() ? italic(text, size) : roman(text, size)};
        case Kind::Digits:
        case Kind::Upright: return {roman(text, size)};
        case Kind::AxisLetter: return {italic(display.letter(text[0]), size)};
        case Kind::Separator: return {roman(QLocale().decimalPoint() == "," ? ";" : ",", size), Atom::Kind::Opening};
        case Kind::Function: return function(text, size);
        case Kind::Name: return {italic(text, size)};
        case Kind::Symbol: return atomOf(*item.symbol, size);
        case Kind::Result: return {number(item.value, item.figures(display.figures), size)};
        case Kind::Fixed: return {roman(fixedNumber(item.value, item.figures(display.figures)), size)};
        case Kind::Given: return {number(item.value, item.figures(figuresOfGiven(item.value, display.figures)), size)};
        case Kind::LengthUnit: return {lengthUnit(static_cast<int>(item.value), size)};
        case Kind::Group: return {joined(atoms(item.children, size))};
        case Kind::Brackets: return {bracketed(item, size)};
        case Kind::Subscript:
        case Kind::Superscript: break;  // They are attached to their base.
        case Kind::Fraction: return {fraction(argument(0), argument(1), size)};
        case Kind::Root: return {radical(argument(0), size)};
        case Kind::Bar: return {barred(argument(0), size)};
        case Kind::Boxed: return {boxed(argument(0), size)};
        }
        return {};
    }

    const MathStyle& style_;
};

}  // namespace

MathBox typeset(const QString& markup, const MathStyle& style, double width) {
    const std::vector<Atom> atoms = Typesetter(style).atoms(math::parse(markup.toStdString()), style.size);
    const auto isRelation = [](const Atom& atom) { return atom.kind == Atom::Kind::Relation; };
    // Later lines start under the first equals sign.
    const double indent =
        std::min(joined({atoms.begin(), std::find_if(atoms.begin(), atoms.end(), isRelation)}).width, 3 * style.size);
    MathBox box;
    for (auto first = atoms.begin(); first != atoms.end();) {
        double used = first == atoms.begin() ? 0 : indent;
        std::array breaks{first, first};  // Before a relation, or else before a sign.
        auto end = first;
        for (; end != atoms.end(); ++end) {
            if (used > indent + 0.5 && (isRelation(*end) || end->kind == Atom::Kind::Sign))
                breaks[isRelation(*end) ? 0 : 1] = end;
            used += end->space + end->box.width;
            if (used > width && (breaks[0] != first || breaks[1] != first)) break;
        }
        if (end != atoms.end()) end = breaks[0] != first ? breaks[0] : breaks[1];
        const MathBox line = joined({first, end});
        box.place(line,
                  first == atoms.begin() ? QPointF() : QPointF(indent, box.descent + 0.35 * style.size + line.ascent));
        first = end;
    }
    return box;
}

}  // namespace gyradius

#include "app/drawing/math/math_box.h"
#include "app/text/plain_math.h"

#include <QLocale>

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
    const QChar letter = box.runs.empty() ? QChar() : box.runs.front().text.front();
    const bool capital = letter.isUpper() || letter == 'k' || letter == 'i';
    const double level = -(capital ? 0.82 : 0.6) * size;
    const double lean = (capital ? 0.14 : 0.07) * size;
    addStroke(box, {{lean, level}, {box.width + lean - 0.04 * size, level}}, ruleWidth(size) * 1.1);
    box.ascent = std::max(box.ascent, -level + 0.05 * size);
    return box;
}

/// A bracket as tall as what it holds.
MathBox fence(QChar sign, const MathBox& inner, double size) {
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
    Typesetter(const QString& markup, const MathStyle& style) : text_(markup), style_(style) {}

    /// Up to the end of the text, of the group or of the brackets.
    std::vector<Atom> atoms(double size) {
        std::vector<Atom> list;
        while (at_ < text_.size() && text_[at_] != '}' && !rest().startsWith(u"\\right")) {
            if (text_[at_] == ' ') {
                ++at_;
                continue;
            }
            Atom atom = nextAtom(size);
            if (atom.kind == Atom::Kind::Sign && (list.empty() || list.back().kind != Atom::Kind::Operand))
                atom.kind = Atom::Kind::Opening;
            attachScripts(atom.box, size);
            const auto spaceOf = [&](const Atom& a) {
                return size < style_.size * 0.8         ? 0
                       : a.kind == Atom::Kind::Relation ? 0.3 * size
                       : a.kind == Atom::Kind::Sign     ? 0.2 * size
                                                        : 0;
            };
            if (!list.empty()) atom.space = std::max({atom.space, spaceOf(atom), spaceOf(list.back())});
            list.push_back(std::move(atom));
        }
        return list;
    }

private:
    QStringView rest() const { return QStringView(text_).mid(at_); }
    bool take(QChar c) { return at_ < text_.size() && text_[at_] == c && ++at_ > 0; }
    QChar next() { return at_ < text_.size() ? text_[at_++] : QChar(' '); }
    static MathBox roman(const QString& text, double size) { return MathBox::plain(text, size, Face::Roman); }

    MathBox group(double size) {
        if (!take('{')) return text_.mid(at_, 1).toInt() > 0 ? roman(next(), size) : nextAtom(size).box;
        MathBox box = joined(atoms(size));
        take('}');
        return box;
    }

    QString literal() {
        const qsizetype end = text_.indexOf('}', at_);
        QString content = text_.mid(at_ + 1, end - at_ - 1);
        at_ = end < 0 ? text_.size() : end + 1;
        return content;
    }

    static void raise(MathBox& base, const MathBox& script, double left, double size) {
        base.place(script, {left + 0.04 * size, -std::max(0.4 * size, base.ascent - 0.45 * size)});
    }

    void attachScripts(MathBox& base, double size) {
        const double left = base.width;
        const double drop = std::max(0.2 * size, base.descent - 0.05 * size);
        const double small = std::max(0.7 * size, 0.55 * style_.size);
        for (;;) {
            if (take('_')) base.place(group(small), {left, drop});
            else if (take('^')) raise(base, group(small), left, size);
            else return;
        }
    }

    static MathBox number(double value, int figures, double size) {
        const auto [digits, exponent] = numberParts(value, figures);
        if (exponent == 0) return roman(digits, size);
        MathBox box = roman(digits + "×10", size);
        raise(box, roman(QString::number(exponent).replace('-', "−"), 0.7 * size), box.width, size);
        return box;
    }

    Atom command(double size) {
        QString name(next());
        while (name[0].isLetter() && at_ < text_.size() && text_[at_].isLetter()) name += next();
        if (name[0].isLetter()) take(' ');
        if (name == "," || name == "quad")
            return {MathBox{size * (name == "," ? 0.15 : 1)}, name == "," ? Atom::Kind::Operand : Atom::Kind::Opening};
        if (name == "num") {
            const auto [value, figures] = valueAndFigures(literal(), style_.display.figures);
            return {number(value, figures, size)};
        }
        if (name == "given") {
            const double value = literal().toDouble();
            return {number(value, figuresOfGiven(value, style_.display.figures), size)};
        }
        if (name == "fixed") return {roman(fixedNumber(literal().toDouble(), style_.display.figures), size)};
        if (name == "boxed") return {boxed(group(size), size)};
        if (name == "name") return {MathBox::plain(literal(), size, Face::Italic)};
        if (name == "mathrm") return {roman(literal(), size)};
        if (name == "unit") {
            MathBox box = roman(qs(nameOf(style_.unit)), size);
            if (const QString power = literal(); power != "1") raise(box, roman(power, 0.7 * size), box.width, size);
            return {box};
        }
        if (name == "frac") {
            const MathBox top = group(size);
            return {fraction(top, group(size), size)};
        }
        if (name == "sqrt") return {radical(group(size), size)};
        if (name == "bar") return {barred(group(size), size)};
        if (name == "left") {
            const QChar opening = next();
            const MathBox inner = joined(atoms(size));
            at_ += 6;
            return {fence(opening, inner, size).append(inner).append(fence(next(), inner, size))};
        }
        if (name == "int" || name == "oint") return {integralSign(name == "oint", size)};
        return symbol(name, size);
    }

    static Atom symbol(const QString& name, double size) {
        if (name == "cdot") return {roman("\u200A·\u200A", size), Atom::Kind::Opening};
        if (name == "pm" || name == "times") return {roman(characterOf(name), size), Atom::Kind::Sign};
        if (name == "approx") return {roman("≈", size), Atom::Kind::Relation};
        if (const QString c = characterOf(name); !c.isEmpty())
            return {MathBox::plain(c, size, c[0].isLower() ? Face::Italic : Face::Roman)};
        MathBox function = roman(name, size);
        function.width += 0.1 * size;
        return {function, Atom::Kind::Operand, 0.15 * size};
    }

    Atom nextAtom(double size) {
        if (rest().startsWith('{')) return {group(size)};
        const QChar c = next();
        if (c == '\\') return command(size);
        if (c == '=' || c == '<' || c == '>') return {roman(c, size), Atom::Kind::Relation};
        if (c == '+' || c == '-') return {roman(c == '-' ? QChar(0x2212) : c, size), Atom::Kind::Sign};
        if (c == '\'') return {roman("′", size), Atom::Kind::Operand, 0.05 * size};
        if (c == ';') return {roman(QLocale().decimalPoint() == "," ? ";" : ",", size), Atom::Kind::Opening};
        if (c.isLetter())
            return {
                MathBox::plain(c == 'x' || c == 'y' || c == 'z' ? style_.display.letter(c) : c, size, Face::Italic)};
        QString digits(c);
        while (c.isDigit() && at_ < text_.size() && text_[at_].isDigit()) digits += next();
        return {roman(digits, size)};
    }

    const QString& text_;
    const MathStyle& style_;
    qsizetype at_ = 0;
};

}  // namespace

MathBox typeset(const QString& markup, const MathStyle& style, double width) {
    const std::vector<Atom> atoms = Typesetter(markup, style).atoms(style.size);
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

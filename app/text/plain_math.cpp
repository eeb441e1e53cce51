#include "app/text/plain_math.h"

#include "core/working/typesetting/math_tree.h"

#include <QLocale>
#include <QRegularExpression>
#include <span>

namespace gyradius {
namespace {

class PlainWriter {
public:
    PlainWriter(const Display& display, Unit unit, Scripts scripts)
        : display_(display), unit_(unit), scripts_(scripts) {}

    QString textOf(std::span<const math::Item> items) const {
        QString line;
        for (std::size_t i = 0; i < items.size(); ++i) {
            const math::Item& item = items[i];
            const std::span<const math::Item> after = items.subspan(i + 1);
            if (plays(item, Role::Relation) || (plays(item, Role::Sign) && endsOperand(line) && !after.empty()))
                line += " " + textOf(item) + " ";
            else if (item.kind == Kind::Fraction && startsWithFactor(after)) line += "(" + textOf(item) + ")";
            else if (item.kind == Kind::Function) line += spacedFunction(item, line, after);
            else line += textOf(item);
        }
        return line;
    }

private:
    using Kind = math::Item::Kind;
    using Role = math::Symbol::Role;

    static bool plays(const math::Item& item, Role role) { return item.symbol != nullptr && item.symbol->role == role; }

    static bool endsOperand(const QString& line) {
        return !line.isEmpty() && !QStringLiteral(" ([·").contains(line.back());
    }

    /// Whether a factor comes next, which a reader would take for part of a denominator. A unit does not count.
    static bool startsWithFactor(std::span<const math::Item> items) {
        return !items.empty() && plays(items[0], Role::ThinSpace) &&
               (items.size() == 1 || (items[1].kind != Kind::Upright && items[1].kind != Kind::LengthUnit));
    }

    /// r cos ϕ, and not rcosϕ.
    static QString spacedFunction(const math::Item& item, const QString& line, std::span<const math::Item> after) {
        const bool bare = !after.empty() && after[0].kind != Kind::Brackets && !after[0].isScript();
        return (!line.isEmpty() && line.back().isLetterOrNumber() ? " " : "") + qs(item.text) + (bare ? " " : "");
    }

    /// In brackets if one of the `loose` signs stands outside all brackets.
    static QString enclosed(const QString& text, const char* loose) {
        static const QRegularExpression brackets(R"(\([^()]*\))");
        QString outside = text;
        while (outside.contains(brackets)) outside.remove(brackets);
        const QString signs = QString::fromUtf8(loose);
        return std::any_of(outside.begin(), outside.end(), [&](QChar c) { return signs.contains(c); })
                   ? "(" + text + ")"
                   : text;
    }

    QString script(QChar sign, const QString& text) const {
        bool whole = false;
        const int number = text.toInt(&whole);
        if (scripts_ == Scripts::Marked && sign == '_') return subscriptStart + text.trimmed() + subscriptEnd;
        if (scripts_ == Scripts::Marked && !whole) return superscriptStart + text.trimmed() + superscriptEnd;
        return sign == '^' && whole ? superscript(number) : sign + enclosed(text.trimmed(), " /·");
    }

    static QString bracket(char sign) { return sign == '.' ? QString() : QString(QChar(sign)); }
    static QString ungrouped(QString number) { return number.remove(QChar(0x202F)); }

    QString textOf(const math::Item& item) const {
        const auto argument = [&](std::size_t index) { return textOf(item.children[index]); };
        switch (item.kind) {
        case Kind::Character:
        case Kind::Digits:
        case Kind::Function:
        case Kind::Name:
        case Kind::Upright: return qs(item.text);
        case Kind::AxisLetter: return display_.letter(QChar(item.text[0]));
        case Kind::Separator: return QLocale().decimalPoint() == "," ? ";" : ",";
        case Kind::Symbol: return qs(item.symbol->character);
        case Kind::Result: return ungrouped(formatNumber(item.value, item.figures(display_.figures)));
        case Kind::Fixed: return ungrouped(fixedNumber(item.value, item.figures(display_.figures)));
        case Kind::Given:
            return ungrouped(formatNumber(item.value, item.figures(figuresOfGiven(item.value, display_.figures))));
        case Kind::LengthUnit: return unitText(unit_, static_cast<int>(item.value));
        case Kind::Group: return textOf(item.children);
        case Kind::Brackets: return bracket(item.text[0]) + textOf(item.children) + bracket(item.text[1]);
        case Kind::Subscript: return script('_', argument(0));
        case Kind::Superscript: return script('^', argument(0));
        case Kind::Fraction: return enclosed(argument(0), "+−/") + "/" + enclosed(argument(1), "+−/ ·×");
        case Kind::Root: return "√" + enclosed(argument(0), "+−/ ·×²_");
        case Kind::Bar: return QString(argument(0) + QChar(0x0304)).normalized(QString::NormalizationForm_C);
        case Kind::Boxed: return "[ " + argument(0) + " ]";
        }
        return {};
    }

    const Display& display_;
    Unit unit_;
    Scripts scripts_;
};

}  // namespace

QString plainMath(const QString& markup, const Display& display, Unit unit, Scripts scripts) {
    return PlainWriter(display, unit, scripts).textOf(math::parse(markup.toStdString())).simplified();
}

}  // namespace gyradius

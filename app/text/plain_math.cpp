#include "app/text/plain_math.h"

#include <QHash>
#include <QLocale>
#include <QRegularExpression>

namespace gyradius {
namespace {

class PlainWriter {
public:
    PlainWriter(const QString& markup, const Display& display, Unit unit)
        : text_(markup), display_(display), unit_(unit) {}

    /// Up to the end of the text or of the group.
    QString sequence() {
        QString line;
        while (at_ < text_.size() && text_[at_] != '}') {
            const QChar c = text_[at_];
            if (c == '^' || c == '_') {
                ++at_;
                line += script(c, item());
            } else if (c == '=' || c == '<' || c == '>' ||
                       ((c == '+' || c == '-') && endsOperand(line) && at_ + 1 < text_.size() &&
                        text_[at_ + 1] != '}')) {
                line += " " + item() + " ";
            } else {
                line += item();
            }
        }
        return line;
    }

private:
    static bool endsOperand(const QString& line) {
        return !line.isEmpty() && !QStringLiteral(" ([·").contains(line.back());
    }

    static QString enclosed(const QString& text, const char* loose) {
        static const QRegularExpression brackets(R"(\([^()]*\))");
        QString outside = text;
        while (outside.contains(brackets)) outside.remove(brackets);
        const QString signs = QString::fromUtf8(loose);
        return std::any_of(outside.begin(), outside.end(), [&](QChar c) { return signs.contains(c); })
                   ? "(" + text + ")"
                   : text;
    }

    static QString script(QChar kind, const QString& text) {
        bool whole = false;
        const int number = text.toInt(&whole);
        return kind == '^' && whole ? superscript(number) : kind + enclosed(text.trimmed(), " /·");
    }

    QString literal() {
        const qsizetype end = text_.indexOf('}', at_);
        QString content = text_.mid(at_ + 1, end - at_ - 1);
        at_ = end < 0 ? text_.size() : end + 1;
        return content;
    }

    QString command() {
        QString name(text_[at_++]);
        while (name[0].isLetter() && at_ < text_.size() && text_[at_].isLetter()) name += text_[at_++];
        if (name == "num" || name == "given" || name == "fixed") {
            const auto [value, figures] = valueAndFigures(literal(), display_.figures);
            return (name == "fixed"
                        ? fixedNumber(value, display_.figures)
                        : formatNumber(value, name == "num" ? figures : figuresOfGiven(value, display_.figures)))
                .remove(QChar(0x202F));
        }
        if (name == "name" || name == "mathrm") return literal();
        if (name == "unit") return unitText(unit_, literal().toInt());
        if (name == "frac") {
            const QString top = enclosed(item(), "+−/");
            const QString fraction = top + "/" + enclosed(item(), "+−/ ·×");
            const QStringView rest = QStringView(text_).mid(at_);
            const bool factor =
                rest.startsWith(u"\\,") && !rest.startsWith(u"\\,\\mathrm") && !rest.startsWith(u"\\,\\unit");
            return factor ? "(" + fraction + ")" : fraction;
        }
        if (name == "sqrt") return "√" + enclosed(item(), "+−/ ·×²_");
        if (name == "bar") return QString(item() + QChar(0x0304)).normalized(QString::NormalizationForm_C);
        if (name == "boxed") return "[ " + item() + " ]";
        if (name == "left" || name == "right") return {};
        if (name == "," || name == "quad" || name == "approx") return name == "approx" ? " ≈ " : " ";
        const QString character = characterOf(name);
        return character.isEmpty() ? name : character;
    }

    QString item() {
        while (at_ < text_.size() && text_[at_] == ' ') ++at_;
        if (at_ >= text_.size() || QStringLiteral("}^_").contains(text_[at_])) return {};
        const QChar c = text_[at_++];
        if (c == '\\' && at_ < text_.size()) {
            const QString text = command();
            while (at_ < text_.size() && text_[at_] == ' ') ++at_;
            return text;
        }
        if (c == '{') {
            const QString inner = sequence();
            ++at_;
            return inner;
        }
        if (c == ';') return QLocale().decimalPoint() == "," ? ";" : ",";
        return c == '-' ? "−" : c == '\'' ? "′" : QString(c == 'x' || c == 'y' || c == 'z' ? display_.letter(c) : c);
    }

    const QString& text_;
    const Display& display_;
    Unit unit_;
    qsizetype at_ = 0;
};

}  // namespace

QString characterOf(const QString& command) {
    static const QHash<QString, QString> characters{
        {"alpha", "α"}, {"beta", "β"},  {"gamma", "γ"}, {"theta", "θ"},  {"pi", "π"},
        {"rho", "ρ"},   {"sigma", "σ"}, {"tau", "τ"},   {"varphi", "φ"}, {"phi", "ϕ"},
        {"psi", "ψ"},   {"xi", "ξ"},    {"eta", "η"},   {"lambda", "λ"}, {"varepsilon", "ε"},
        {"kappa", "κ"}, {"Sigma", "Σ"}, {"Delta", "Δ"}, {"degree", "°"}, {"infty", "∞"},
        {"%", "%"},     {"cdot", "·"},  {"int", "∫"},   {"pm", "±"},     {"times", "×"}};
    return characters.value(command);
}

QString plainMath(const QString& markup, const Display& display, Unit unit) {
    return PlainWriter(markup, display, unit).sequence().simplified();
}

}  // namespace gyradius

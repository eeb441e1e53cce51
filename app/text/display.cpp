#include "app/text/display.h"

#include "core/geometry/tolerances.h"
#include "core/support/number_text.h"
#include "core/support/rounding.h"

#include <QLocale>
#include <QRegularExpression>
#include <cmath>

namespace gyradius {
namespace {

QString decimalMark() {
    return QLocale().decimalPoint();
}

/// The exponent of the leading digit.
int magnitudeOf(double value) {
    const QString text = QString::number(value, 'e', 14);
    return QStringView(text).mid(text.indexOf('e') + 1).toInt();
}

}  // namespace

double roundedTo(double value, int figures) {
    return QString::number(value, 'e', figures - 1).toDouble();
}

NumberParts numberParts(double value, int figures) {
    if (value == 0 || !std::isfinite(value)) return {value == 0 ? "0" : "–"};
    const int shown = figuresShown(value, figures);
    const double size = roundedByHand(std::abs(value), shown);
    const int magnitude = magnitudeOf(size);
    const int exponent = needsPowerOfTen(value, figures) ? 3 * static_cast<int>(std::floor(magnitude / 3.0)) : 0;
    const int decimals = shown - 1 - (magnitude - exponent);
    QString digits = QString::number(size / std::pow(10.0, exponent), 'f', std::max(decimals, 0));
    if (decimals > 0 && isShortDecimal(value, shown)) {
        while (digits.endsWith('0')) digits.chop(1);
        if (digits.endsWith('.')) digits.chop(1);
    }
    const qsizetype whole = digits.contains('.') ? digits.indexOf('.') : digits.size();
    digits.replace('.', decimalMark());
    if (whole > 4) digits.insert(whole - 3, QChar(0x202F));
    return {value < 0 ? "−" + digits : digits, exponent};
}

QString fixedNumber(double value, int figures) {
    const auto [digits, exponent] = numberParts(value, figures);
    if (exponent >= 0) return exponent == 0 ? digits : QString::number(value, 'f', 0).replace('-', "−");
    // A rounded number that is small beside its column loses figures, so that the column stays narrow.
    const int decimals = figures - 1 - magnitudeOf(value);
    return (value < 0 ? "−" : "") +
           QString::number(roundedByHand(std::abs(value), figures), 'f',
                           isShortDecimal(value, figures) ? decimals : std::min(decimals, figures + 3))
               .replace('.', decimalMark());
}

QString superscript(int number) {
    QString text;
    for (const QChar c : QString::number(number))
        text += c == '-' ? QChar(0x207B) : QStringLiteral("⁰¹²³⁴⁵⁶⁷⁸⁹")[c.digitValue()];
    return text;
}

QString formatNumber(double value, int figures) {
    const auto [digits, exponent] = numberParts(value, figures);
    return exponent == 0 ? digits : digits + "\u202F×\u202F10" + superscript(exponent);
}

int figuresOfGiven(double value, int figures) {
    return isShortDecimal(value, 7) ? 7 : figures;
}

QString formatLength(double value) {
    return formatNumber(value, figuresOfGiven(value, std::abs(value) < 1000 ? 4 : 5));
}

QString unitText(Unit unit, int power) {
    return qs(nameOf(unit)) + (power == 1 ? QString() : superscript(power));
}

QString unitText(std::string_view name) {
    QString text = qs(name);
    static const QRegularExpression power(R"(\^(-?\d+))");
    for (auto found = power.match(text); found.hasMatch(); found = power.match(text))
        text.replace(found.capturedStart(), found.capturedLength(), superscript(found.captured(1).toInt()));
    return text;
}

QString withUnit(const QString& number, const QString& unit) {
    return number + (unit.isEmpty() || unit == "°" ? "" : " ") + unit;
}

QString formatAmount(const units::Amount& amount, int figures) {
    return withUnit(formatNumber(amount.value, figures), unitText(amount.unit.name));
}

QString fullText(double value) {
    return qs(numberText(value, 14)).replace('.', decimalMark());
}

QString editText(double value) {
    return fullText(std::abs(roundedTo(value, 10) - value) <= tolerances::formulaNoise * std::abs(value)
                        ? value
                        : roundedTo(value, 7));
}

QString editText(const Value& value) {
    if (value.formula() == nullptr) return editText(value.number());
    QString text = qs(value.text());
    return decimalMark() == "," ? text.replace(',', ';').replace('.', ',') : text;
}

}  // namespace gyradius

#pragma once

#include "app/text/tr.h"
#include "core/formula/formula.h"
#include "core/units/course_units.h"

namespace gyradius {

/// How results are shown. None of it changes a file or the JSON.
struct Display {
    std::optional<Unit> unit{};  ///< The document's if empty.
    int figures = 4;
    bool lettersYZ = false;
    double productSign = 1;
    bool european = false;
    bool inLetters = false;  ///< Results and steps are exact, in the parameters.

    /// The letter shown for x, y or z.
    QChar letter(QChar axis) const { return !lettersYZ ? axis : axis == 'z' ? QChar('x') : QChar(axis.unicode() + 1); }
    bool operator==(const Display&) const = default;
};

/// A number in the locale's style. The exponent is a multiple of three, and zero from 0.001 to 999 999.
struct NumberParts {
    QString digits;
    int exponent = 0;
};

/// Trailing zeros show that a number was rounded.
NumberParts numberParts(double value, int figures);
double roundedTo(double value, int figures);
/// The same digits, however large or small it is.
QString fixedNumber(double value, int figures);
QString formatNumber(double value, int figures);
/// A short decimal, as a person would have typed it, is shown whole. Any other number gets `figures`.
int figuresOfGiven(double value, int figures);
/// As a drawing gives a length: whole if it is short, and else to four or five figures.
QString formatLength(double value);
QString superscript(int number);
QString unitText(Unit unit, int power = 1);
/// With raised powers.
QString unitText(std::string_view name);
/// The number and then its unit, which follows without a blank if it is the degree sign.
QString withUnit(const QString& number, const QString& unit);
QString formatAmount(const units::Amount& amount, int figures);

/// For a spreadsheet: every digit that counts, with the locale's decimal mark.
QString fullText(double value);
/// For a field: whole if a person may have typed it, and else to seven figures.
QString editText(double value);
QString editText(const Value& value);

}  // namespace gyradius

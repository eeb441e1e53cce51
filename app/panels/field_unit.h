#pragma once

#include "app/editor/editor.h"

namespace gyradius {

/// What a field measures. It shows and takes plain numbers in the course's unit, such as kN·m, whatever the file holds.
struct FieldUnit {
    Wanted wanted{};             ///< Empty for a parameter, and for a field that takes no number.
    const char* name = nullptr;  ///< Of the unit, if it is not the course's usual one.
    bool keepsUnit = false;  ///< A typed number is saved with that unit, since a plain one would mean something else.

    FieldUnit() = default;
    // NOLINTNEXTLINE(google-explicit-constructor): most fields need say no more.
    FieldUnit(Units held) : wanted(held) {}
    // NOLINTNEXTLINE(google-explicit-constructor): likewise.
    FieldUnit(units::Dimension dimension, const char* unit = nullptr, bool keeps = false)
        : wanted(dimension), name(unit), keepsUnit(keeps) {}

    /// For a field that holds this value. A plain formula from a file stays in the file's units.
    units::NamedUnit unitFor(const Value& value, const Results& results) const;
    QString textOf(const Value& value, const Results& results) const;
    /// What to save for what was typed over `old`.
    Value valueFor(const Value& typed, const Value& old, const Document& document, const Results& results) const;
    static bool hasOwnUnit(const QString& text, const Results& results);
    /// "= 22.5 kN·m". Empty if the text says that already, or has no one value.
    QString understood(const QString& text, const Results& results, const units::NamedUnit& unit) const;
};

}  // namespace gyradius

#pragma once

#include "core/files/outlines/chaining.h"
#include "core/files/outlines/pieces.h"
#include "core/model/loaded.h"

#include <set>

namespace gyradius {

/// How to read a drawing or a table, where the user knows better than we can guess.
struct ImportOptions {
    std::optional<std::set<std::string>> layers{};  ///< These alone are read, in any case of their letters.
    std::optional<Unit> unit{};
    std::optional<double> scale{};  ///< Multiplies every coordinate.
    std::vector<Point> picks{};     ///< Points in the pieces that are material, in the file's own coordinates.

    bool empty() const { return !layers && !unit && !scale && picks.empty(); }
};

/// A drawing or a table as pieces, in the file's own coordinates, with our reading of which are material. Each choice
/// that the user makes ends the doubts that it settles.
struct Import {
    std::vector<Piece> pieces{};
    std::vector<std::vector<Vertex>> paths{};  ///< Parts without area.
    Unit unit = Unit::Millimetre;
    double unitSize = 1;  ///< Of a unit that we do not have, in `unit`.
    double scale = 1;
    std::map<std::string, bool> layers{};  ///< Those with outlines on them, and whether each was read.
    std::vector<Edge> unused{};            ///< Open and dashed lines, for a preview.
    std::vector<Gap> gaps{};
    std::vector<Diagnostic> warnings{};
    /// Why the file cannot be taken without a look at it. There may be pieces all the same.
    std::optional<Diagnostic> fault{};

    void setUnit(Unit chosen);
    void setScale(double chosen);
    void toggle(std::size_t piece);
    /// Refuses a point that lies in no piece.
    void pick(const std::vector<Point>& points);
    /// All but the layers, which the reader needs beforehand.
    void apply(const ImportOptions& options);

    /// Whatever is chosen, even with a fault.
    Loaded section() const;
    /// Refuses the fault, if there is one.
    Loaded soundSection() const;
};

}  // namespace gyradius

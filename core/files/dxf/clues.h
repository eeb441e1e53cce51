#pragma once

#include "core/files/dxf/outlining.h"
#include "core/files/outlines/pieces.h"

namespace gyradius::dxf {

/// What a drawing says about its pieces, beyond their nesting.
class Clues {
public:
    Clues(const std::vector<Piece>& pieces, const Content& content, const Outlining& outlining);

    struct Cover {
        double share = 0;            ///< Of the piece, that fills cover.
        const Fill* fill = nullptr;  ///< One of them, and a pattern if any is.
    };
    const Cover& coverOf(std::size_t piece) const { return covers_[piece]; }
    bool isFilled(std::size_t piece) const { return covers_[piece].share > 0.5; }

    /// Whether there is text, a dimension, or a line that is dashed or open.
    bool isAnnotated() const { return annotated_; }
    std::size_t letteringIn(const Box& box) const;
    std::size_t dimensionsIn(const Box& box) const;
    std::size_t dimensionCount() const { return content_.dimensions.size(); }
    /// The layer of a line on the loop. Empty if it has none.
    std::string_view layerOf(const Loop& loop) const;
    bool isOnSheetLayer(const Loop& loop) const;
    /// The open or dashed lines that run within a loop from edge to edge, as in a view from the side.
    std::size_t linesAcross(const Loop& loop) const;

private:
    void measureCovers(const std::vector<Piece>& pieces, const std::vector<Fill>& fills);

    const Content& content_;
    std::vector<Cover> covers_;
    std::vector<Curve> strays_;
    BoxTree strayTree_;
    BoxTree letteringTree_;
    std::vector<std::pair<Point, const std::string*>> lineStarts_;  ///< With their layers.
    BoxTree lineStartTree_;
    bool annotated_ = false;
};

/// Whether the two have the same area and proportions, in any position.
bool areAlike(const Loop& a, const Loop& b);
/// Those among `members` that touch, directly or through others. The largest group comes first.
std::vector<std::vector<std::size_t>> bodiesOf(const std::vector<Piece>& pieces,
                                               const std::vector<std::size_t>& members);
Box boxOf(const std::vector<Piece>& pieces, const std::vector<std::size_t>& members);

}  // namespace gyradius::dxf

#pragma once

#include "app/editor/editor.h"
#include "core/sketch/dimensions/free_sizes.h"

namespace gyradius {

/// The corner of the canvas that says how many sizes are not fixed. Under the pointer it shows each free motion with
/// the dimension that would stop it, and a numbered button for each.
class FreedomLegend {
public:
    explicit FreedomLegend(const Editor& editor) : editor_(editor) {}

    /// Colours the edges that are not fixed, and writes their count.
    void paint(Pen& pen, const View& view);
    /// Above the drawing's own dimensions. `pointer` is in pixels, and is missing while a tool needs the clicks.
    void paintMotions(Pen& pen, const View& view, std::optional<QPointF> pointer);

    bool contains(QPointF pixel) const;
    /// That of the button there, or on the words the first. Null elsewhere.
    const FreeSize* sizeAt(QPointF pixel);
    /// It stays on show while its value is typed.
    void setProposed(std::optional<FreeSize> size) { proposed_ = std::move(size); }

private:
    /// They are worked out only once the pointer asks for them.
    const std::vector<FreeSize>& sizes();
    QRectF buttonOf(std::size_t index) const;
    std::optional<std::size_t> buttonAt(QPointF pixel) const;
    void paintMotion(Pen& pen, const View& view, const FreeSize& size, const QString& prefix) const;

    const Editor& editor_;
    std::shared_ptr<const Results> edgesOf_;
    Outline edges_;
    std::shared_ptr<const Results> sizesOf_;
    std::vector<FreeSize> sizes_;
    std::optional<FreeSize> proposed_;
    QRectF words_;  ///< Empty while there is nothing to point at.
    bool open_ = false;
};

/// Empty until the user has begun to dimension.
QString freedomText(const State& state);

}  // namespace gyradius

#pragma once

#include "core/diagnostics/diagnostic.h"
#include "core/files/dxf/entities.h"

#include <set>

namespace gyradius::dxf {

/// How far an entity is from being an edge of the material. Each is read only if those before it close no outline.
enum class Rank : char {
    Plain,
    Annotation,  ///< By the name of its layer.
    Broken,      ///< Dashed, dotted or the like.
    Hidden,      ///< Never read, and only named as the cause.
    Line         ///< A part without area, in a file that we wrote.
};

struct Item {
    Trace trace{};
    Box box{};
    Rank rank = Rank::Plain;
    const std::string* layer = nullptr;  ///< Its name, in Content::layers.
    bool onSheetLayer = false;
};

/// A drawing with its blocks expanded, in the plane in which most of it lies. If the model is empty, it is the layout.
struct Content {
    std::vector<Item> items{};
    std::map<std::string, bool> layers{};  ///< Those with outlines on them, and whether any was read.
    std::vector<Point> lettering{};
    std::vector<Point> dimensions{};
    std::map<double, std::size_t> lengthFactors{};  ///< How many dimensions use each.
    std::map<std::string, std::size_t> skipped{};   ///< By type, or by the reason.
    std::set<std::string> externals{};              ///< The names of the other files that it refers to.
    std::vector<Diagnostic> damage{};               ///< Entities that could not be read.
    std::optional<Diagnostic> corruption{};         ///< The first of those that is not within a block.
};

/// Whether the drawing is one of our exports.
bool isOurs(const Drawing& drawing);
/// If `layers` are given, in folded case, they alone are read, even if they are hidden or dashed. Refuses a drawing
/// beyond the limits.
Content expand(const Drawing& drawing, const std::optional<std::set<std::string>>& layers);

}  // namespace gyradius::dxf

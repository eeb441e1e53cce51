#pragma once

#include "core/edits/document_edits.h"
#include "core/edits/part_edits.h"
#include "core/edits/settle.h"
#include "core/sketch/dimensions/dimension_drive.h"
#include "core/sketch/relations/pick_up.h"
#include "tests/support/sections.h"

namespace gyradius::test {

/// As if its place and its sizes were typed.
inline PartId draw(Document& document, const std::string& json) {
    const PartId id = addPart(document, documentOf(json).parts.at(0));
    Gesture typed{.byHand = false};
    for (const auto& [key, value] : document.find(id)->keys) typed.typedKeys.push_back(key);
    pickUpDrawn(document, id, typed);
    return id;
}

/// One step, as the editor takes it.
inline void edit(Document& document, const std::function<void(Document&, const Layout&)>& change) {
    const Layout layout = layOut(document);
    Document changed = document;
    change(changed, layout);
    tieQuestions(changed, document);
    settle(changed, document, layout, Strength::TypedSize);
    document = std::move(changed);
}

inline void typeKey(Document& document, PartId id, const char* key, double value) {
    edit(document, [&](Document& changed, const Layout& layout) { setKey(changed, layout, id, key, value); });
}

inline Document threePlates() {
    Document document;
    draw(document, R"({"shape": "rectangle", "b": 10, "h": 1, "at": [-5, 0]})");
    draw(document, R"({"shape": "rectangle", "b": 1, "h": 12, "at": [-0.5, 1]})");
    draw(document, R"({"shape": "rectangle", "b": 8, "h": 1, "at": [-4, 13]})");
    return document;
}

inline void typeOver(Document& document, const Dimension& dimension, const std::string& typed) {
    edit(document, [&](Document& changed, const Layout& layout) {
        driveDimension(changed, layout, dimension, enterValue(changed, typed));
    });
}

/// Places a dimension, then types a value for it.
inline void dimension(Document& document, const Dimension& placed, const std::string& typed) {
    addDimension(document, layOut(document), placed);
    typeOver(document, Dimension(document.dimensions.back()), typed);
}

/// From one corner of the first part to another.
inline Dimension fromCorner(Dimension::Kind kind, int first, int second) {
    return {.kind = kind, .from = {1, 3 * first}, .to = {1, 3 * second}};
}

inline Document sketchOf(const std::string& points) {
    Document document;
    draw(document, R"({"shape": "polygon", "points": )" + points + "}");
    return document;
}

inline Point placeOf(const Document& document, PartId id) {
    return layOut(document)[id].frame.origin;
}

inline Measurement measured(const Document& document, const Dimension& dimension) {
    return measure(document, layOut(document), dimension).value();
}

}  // namespace gyradius::test

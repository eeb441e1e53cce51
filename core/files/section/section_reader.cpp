#include "core/edits/settle.h"
#include "core/files/section/exercise_file.h"
#include "core/files/section/json_text.h"
#include "core/files/section/members.h"
#include "core/files/section/rolled_file.h"
#include "core/files/section/section_file.h"
#include "core/files/text/encoding.h"
#include "core/results/question.h"
#include "core/results/topic.h"
#include "core/support/input_limits.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"
#include "core/support/text.h"

#include <set>

namespace gyradius {
namespace {

using namespace from_json;

template <class Units>
auto unitOf(const Json& json, const Units& units) {
    std::vector<std::string_view> names;
    for (const auto unit : units) names.push_back(nameOf(unit));
    return units[choiceOf(json, names)];
}

BezierEdge bezierOf(const Json& json) {
    if (listOf(json).size() < 2) refuse(Code::TooFewCorners);
    if (json.size() > BezierPath::mostPoints) refuse(Code::TooManyEdges, {std::to_string(BezierPath::mostPoints)});
    BezierEdge bezier;
    for (const Json& item : json) {
        bezier.points.push_back(
            {{numberOf(tupleOf(item, 3)[0]), numberOf(item[1])}, item.size() > 2 ? numberOf(item[2]) : 1});
        if (!(bezier.points.back().weight > 0)) refuse(Code::MustBePositive);
    }
    return bezier;
}

Edge edgeOf(Members& members) {
    if (members.has("bezier")) {
        BezierEdge bezier;
        members.require("bezier", bezier, bezierOf);
        return bezier;
    }
    if (members.has("centre")) {
        EllipseEdge ellipse;
        members.require("centre", ellipse.centre, fixedPointOf);
        members.require("u", ellipse.u, fixedPointOf);
        members.require("v", ellipse.v, fixedPointOf);
        members.read("from", ellipse.from, numberOf);
        members.read("to", ellipse.to, numberOf);
        if (ellipse.to <= ellipse.from || ellipse.to - ellipse.from > 360 + tolerances::sameAngle ||
            std::abs(ellipse.from) > 1e5)
            refuse(Code::EmptyRange);
        return ellipse;
    }
    ArcEdge arc;
    members.require("start", arc.start, fixedPointOf);
    members.require("end", arc.end, fixedPointOf);
    members.read("bulge", arc.bulge, numberOf);
    return arc;
}

/// One for all segments, or one for each. The commonest becomes the part's, and the others stay with their corners.
void readThicknesses(const Json& json, Part& part) {
    std::vector<Value> values;
    if (!json.is_array()) values.push_back(valueOf(json));
    else std::ranges::transform(json, std::back_inserter(values), valueOf);
    const std::size_t segments = part.corners.size() - (part.closed || part.corners.empty() ? 0 : 1);
    if (values.empty() || (values.size() > 1 && values.size() != segments))
        refuse(Code::ThicknessCount, {std::to_string(values.size()), std::to_string(segments)});
    std::map<std::string, int> uses;
    for (const Value& value : values) ++uses[value.text()];
    const Value usual = std::ranges::max(values, {}, [&](const Value& value) { return uses[value.text()]; });
    part.keys.emplace("t", usual);
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (values[i] != usual) part.corners[i].thickness = values[i];
    }
}

void readGeometry(Members& members, Part& part) {
    for (const Key& key : part.shape->keys) {
        if (!part.shape->isWall())
            members.with(key.name, [&](const Json& json) { part.keys.emplace(key.name, valueOf(json)); });
    }
    if (part.shape->hasGraphs())
        members.read("variable", part.variable, [](const Json& json) {
            return choiceOf(json, {"x", "y"}) == 0 ? Axis::X : Axis::Y;
        });
    if (part.shape->source == Shape::Source::Table) part.rolled = readRolled(members);
    if (part.shape->source == Shape::Source::Curves)
        members.objects("edges", [&](Members& edge) { part.edges.push_back(edgeOf(edge)); });
    if (part.shape->source == Shape::Source::Equations) {
        members.require("curves", part.equations, [](const Json& json) {
            std::vector<Value> equations;
            for (const Json& item : listOf(json)) equations.push_back(valueOf(item));
            return equations;
        });
        members.require("inside", part.inside, pointOf);
    }
    if (part.shape->source != Shape::Source::Corners) return;
    members.require("points", part.corners, [](const Json& json) {
        std::vector<Corner> corners;
        corners.reserve(listOf(json).size());
        for (const Json& item : json) corners.push_back(cornerOf(item));
        return corners;
    });
    if (part.shape->mayBeOpen()) members.read("closed", part.closed, flagOf);
    if (part.shape->isWall()) members.with("t", [&](const Json& json) { readThicknesses(json, part); });
}

/// Returns whether "at" gives a coordinate that an attachment overrules.
bool readPlacement(Members& members, Part& part) {
    members.read("rotation", part.rotation, valueOf);
    members.read("mirror", part.mirror, flagOf);
    members.object("attach", [&](Members& attach) {
        for (const Axis axis : {Axis::X, Axis::Y}) {
            attach.object(axis == Axis::X ? "x" : "y", [&](Members& link) {
                Attachment& attachment = part.attachment(axis).emplace();
                link.require("point", attachment.point, indexOf);
                link.require("to", attachment.target, anchorOf);
                link.read("offset", attachment.offset, valueOf);
                link.read("loose", attachment.loose, flagOf);
            });
        }
    });
    bool overruled = false;
    members.with("at", [&](const Json& json) {
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const Json& coordinate = tupleOf(json, 2)[static_cast<std::size_t>(axis)];
            if (!part.attachment(axis)) part.at[axis] = valueOf(coordinate);
            else overruled |= !coordinate.is_null();
        }
    });
    return overruled;
}

void readPart(const Json& json, PartRef ref, Loaded& loaded) {
    Part part;
    try {
        Members::of(json, "", part.unknown, [&](Members& members) {
            members.read("name", part.name, textOf);
            ref.name = part.name;
            std::string shape;
            members.require("shape", shape, textOf);
            part.shape = findShape(lowerCase(trimmed(shape)));
            if (part.shape == nullptr || part.shape->family == Shape::Family::Auxiliary ||
                part.hasArea() != ref.hasArea)
                refuse(Code::UnknownShape, {excerpt(shape)});
            ref.shape = part.shape->id;
            members.read("id", part.id, indexOf);
            readGeometry(members, part);
            if (readPlacement(members, part)) loaded.warnings.push_back({Code::PlaceAttached, {}, {ref}});
            members.read("hidden", part.hidden, flagOf);
            if (ref.hasArea) members.read("hole", part.hole, flagOf);
            for (const PartKey& key : partKeys()) {
                if (ref.hasArea || key.ofLines)
                    members.with(key.name,
                                 [&](const Json& value) { part.properties.emplace(key.name, valueOf(value)); });
            }
        });
    } catch (Refusal& refusal) {
        refusal.diagnostic.parts = {ref};
        throw;
    }
    for (const UnknownKey& unknown : part.unknown)
        loaded.warnings.push_back({Code::UnknownKey, {excerpt(unknown.key)}, {ref}});
    loaded.document.parts.push_back(std::move(part));
}

void numberParts(Document& document) {
    std::set<PartId> used;
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        const PartId id = document.parts[i].id;
        if (id != noPart && !used.insert(id).second)
            forPart(document, i, [&] { refuse(Code::DuplicateKey, {"id " + std::to_string(id)}); });
    }
    const auto check = [&](const char* key, const Anchor& anchor) {
        if (anchor.part != noPart && !used.contains(anchor.part)) refuseKey(key, Code::BadReference);
    };
    for (const Dimension& dimension : document.dimensions) {
        for (const Anchor& anchor : dimension.anchors()) check("dimensions", anchor);
    }
    for (const Relation& relation : document.relations) {
        for (const Anchor& anchor : relation.points) check("relations", anchor);
    }
    for (const Dimension& size : document.typedSizes) {
        for (const Anchor& anchor : size.anchors()) check("typed", anchor);
    }
    for (const Tie& tie : document.ties) {
        for (const Anchor& anchor : {tie.from, tie.to}) check("ties", anchor);
    }
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        for (const auto& attachment : document.parts[i].attachments) {
            if (attachment) forPart(document, i, [&] { check("attach", attachment->target); });
        }
    }
    PartId next = 1;
    for (Part& part : document.parts) {
        while (used.contains(next)) ++next;
        if (part.id == noPart) part.id = next++;
    }
}

std::vector<Anchor> anchorsOf(const Json& json, std::size_t count) {
    if (listOf(json).size() != count) refuse(Code::PointCount, {std::to_string(json.size()), std::to_string(count)});
    std::vector<Anchor> anchors;
    for (const Json& item : json) anchors.push_back(anchorOf(item));
    return anchors;
}

Relation relationOf(Members& members) {
    Relation relation;
    members.require("kind", relation.kind, [](const Json& json) {
        return static_cast<Relation::Kind>(choiceOf(json, {relationKindNames.begin(), relationKindNames.end()}));
    });
    members.require("points", relation.points,
                    [&](const Json& json) { return anchorsOf(json, relation.pointCount()); });
    members.read("hold", relation.hold, [](const Json& json) {
        return static_cast<Relation::Hold>(choiceOf(json, {relationHoldNames.begin(), relationHoldNames.end()}));
    });
    return relation;
}

Tie tieOf(Members& members) {
    Tie tie;
    members.require("at", tie.at, [](const Json& json) { return ValuePoint::of(fixedPointOf(json)); });
    members.require("from", tie.from, anchorOf);
    tie.to = tie.from;
    members.read("to", tie.to, anchorOf);
    members.read("share", tie.share, numberOf);
    members.read("level", tie.constant, [](const Json& json) { return static_cast<Axis>(choiceOf(json, {"x", "y"})); });
    return tie;
}

Dimension::Kind dimensionKindOf(const Json& json) {
    return static_cast<Dimension::Kind>(choiceOf(json, {dimensionKindNames.begin(), dimensionKindNames.end()}));
}

Dimension typedSizeOf(Members& members) {
    Dimension size;
    members.read("key", size.key, textOf);
    if (size.key.empty()) {
        members.require("kind", size.kind, dimensionKindOf);
        members.require("from", size.from, anchorOf);
        members.require("to", size.to, anchorOf);
    } else {
        members.require("part", size.from.part, indexOf);
    }
    if (size.from.part == noPart || (size.key.empty() && size.to.part != size.from.part)) refuse(Code::BadReference);
    return size;
}

Dimension dimensionOf(Members& members) {
    Dimension dimension;
    members.require("kind", dimension.kind, dimensionKindOf);
    members.read("key", dimension.key, textOf);
    if (dimension.key.empty()) {
        members.require("from", dimension.from, anchorOf);
        members.require("to", dimension.to, anchorOf);
        if (dimension.kind == Dimension::Kind::Angle) members.require("apex", dimension.apex, anchorOf);
        members.with("edge", [&](const Json& json) {
            const std::vector<Anchor> ends = anchorsOf(json, 2);
            dimension.edge = {ends[0], ends[1]};
        });
    } else {
        members.require("part", dimension.from.part, indexOf);
        if (dimension.from.part == noPart) refuse(Code::BadReference);
    }
    members.read("value", dimension.value, valueOf);
    members.read("holds", dimension.holdsKey, flagOf);
    members.read("offset", dimension.offset, numberOf);
    members.read("slide", dimension.slide, numberOf);
    return dimension;
}

void readView(Members& view, Document& document) {
    view.read("grid", document.gridPitch, numberOf);
    if (document.gridPitch < 0) refuseKey("view.grid", Code::MustNotBeNegative);
    view.read("dimension_centroid", document.dimensionCentroid, flagOf);
    view.object("underlay", [&](Members& members) {
        Underlay& underlay = document.underlay.emplace();
        members.require("at", underlay.at, fixedPointOf);
        members.require("width", underlay.width, numberOf);
        members.require("image", underlay.image,
                        [](const Json& json) { return std::make_shared<const std::string>(textOf(json)); });
        if (underlay.width <= 0) refuseKey("view.underlay.width", Code::MustBePositive);
    });
}

void readHead(Members& top, Document& document) {
    std::string format;
    top.read("format", format, textOf);
    if (format != formatName) refuse(format == assignmentFormatName ? Code::IsAnAssignment : Code::NotASection);
    double version = 0;
    top.require("version", version, [](const Json& json) { return valueOf(json).in({}); });
    if (version > formatVersion) refuse(Code::NewerVersion, {numberText(version), std::to_string(formatVersion)});
    if (version != formatVersion) refuseKey("version", Code::MustBeAtLeast, {"1"});
    top.read("title", document.title, textOf);
    top.read("author", document.author, textOf);
    top.read("course", document.course, textOf);
    top.read("date", document.date, textOf);
    top.read("unit", document.unit, [](const Json& json) { return unitOf(json, allUnits); });
    top.read("force_unit", document.forceUnit, [](const Json& json) { return unitOf(json, allForceUnits); });
    top.with("parameters", [&](const Json& json) {
        if (!json.is_object()) refuse(Code::ExpectedObject);
        for (auto item = json.begin(); item != json.end(); ++item)
            document.parameters.push_back(
                {item.key(), forKey("parameters." + item.key(), [&] { return valueOf(*item); })});
    });
}

void readQuestion(Members& top, Document& document) {
    Find find;
    top.read("find", find.keys, textsOf);
    if (!find.keys.empty()) document.questions.put(std::move(find));
    readExercise(top, document);
    top.object("sizing", [&](Members& members) {
        Sizing& sizing = document.questions.get<Sizing>();
        members.require("vary", sizing.varied, textsOf);
        members.require("until", sizing.conditions, textsOf);
        members.read("lightest", sizing.lightest, from_json::textOf);
        members.objects("sizes", [&](Members& row) { sizing.ownSizes.push_back(*readRolled(row)); });
    });
}

}  // namespace

Loaded readSection(std::string_view bytes) {
    const Json json = parseJson(decodeText(bytes));
    if (!json.is_object()) refuse(Code::NotASection);
    Loaded loaded;
    Document& document = loaded.document;
    Members::of(json, "", document.unknown, [&](Members& top) {
        readHead(top, document);
        for (const bool hasArea : {true, false}) {
            const Json* list = nullptr;
            top.with(partListKey(hasArea), [&](const Json& found) { list = &listOf(found); });
            for (std::size_t i = 0; list != nullptr && i < list->size(); ++i) {
                reportProgress(static_cast<double>(i) / static_cast<double>(list->size()));
                readPart((*list)[i], {.number = static_cast<int>(i) + 1, .hasArea = hasArea}, loaded);
            }
        }
        top.objects("dimensions", [&](Members& members) { document.dimensions.push_back(dimensionOf(members)); });
        top.objects("relations", [&](Members& members) { document.relations.push_back(relationOf(members)); });
        top.objects("typed", [&](Members& members) { document.typedSizes.push_back(typedSizeOf(members)); });
        top.objects("ties", [&](Members& members) { document.ties.push_back(tieOf(members)); });
        numberParts(document);
        for (const Topic* topic : topics()) topic->read(top, document);
        readQuestion(top, document);
        top.object("view", [&](Members& view) { readView(view, document); });
    });
    settle(document);
    for (const UnknownKey& unknown : document.unknown)
        loaded.warnings.push_back({Code::UnknownKey, {excerpt(unknown.key)}});
    return loaded;
}

}  // namespace gyradius

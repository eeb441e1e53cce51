#include "core/files/section/exercise_file.h"
#include "core/files/section/json_text.h"
#include "core/files/section/members.h"
#include "core/files/section/rolled_file.h"
#include "core/files/section/section_file.h"
#include "core/results/question.h"
#include "core/results/topic.h"

#include <set>

namespace gyradius {
namespace {

using gyradius::jsonOf;

Json jsonOf(Point point) {
    return Json::array({point.x, point.y});
}
Json jsonOf(const Anchor& anchor) {
    return anchor.part == noPart ? Json("origin") : Json::array({anchor.part, anchor.point});
}

Json jsonOf(const Corner& corner) {
    Json json = jsonOf(corner.at);
    if (!corner.bulge.is(0)) json.push_back(jsonOf(corner.bulge));
    return json;
}

Json jsonOf(const Edge& edge) {
    if (const auto* arc = std::get_if<ArcEdge>(&edge)) {
        Json json{{"start", jsonOf(arc->start)}, {"end", jsonOf(arc->end)}};
        if (arc->bulge != 0) json["bulge"] = arc->bulge;
        return json;
    }
    if (const auto* e = std::get_if<EllipseEdge>(&edge))
        return {
            {"centre", jsonOf(e->centre)}, {"u", jsonOf(e->u)}, {"v", jsonOf(e->v)}, {"from", e->from}, {"to", e->to}};
    Json points = Json::array();
    for (const ControlPoint& control : std::get<BezierEdge>(edge).points) {
        points.push_back(jsonOf(control.point));
        if (control.weight != 1) points.back().push_back(control.weight);
    }
    return {{"bezier", std::move(points)}};
}

Json jsonOf(const Dimension& dimension) {
    Json json{{"kind", dimensionKindNames[static_cast<std::size_t>(dimension.kind)]}};
    if (dimension.key.empty()) {
        json["from"] = jsonOf(dimension.from);
        json["to"] = jsonOf(dimension.to);
        if (dimension.kind == Dimension::Kind::Angle) json["apex"] = jsonOf(dimension.apex);
        if (const auto& edge = dimension.edge)
            json["edge"] = Json::array({jsonOf(edge->front()), jsonOf(edge->back())});
    } else {
        json["part"] = dimension.from.part;
        json["key"] = dimension.key;
    }
    if (dimension.value) json["value"] = jsonOf(*dimension.value);
    if (dimension.holdsKey) json["holds"] = true;
    json["offset"] = dimension.offset;
    json["slide"] = dimension.slide;
    return json;
}

Json jsonOfTyped(const Dimension& size) {
    if (!size.key.empty()) return {{"part", size.from.part}, {"key", size.key}};
    return {{"kind", dimensionKindNames[static_cast<std::size_t>(size.kind)]},
            {"from", jsonOf(size.from)},
            {"to", jsonOf(size.to)}};
}

Json jsonOf(const Relation& relation) {
    Json json{{"kind", relationKindNames[static_cast<std::size_t>(relation.kind)]}};
    for (const Anchor& anchor : relation.points) json["points"].push_back(jsonOf(anchor));
    if (relation.hold != Relation::Hold::Firm)
        json["hold"] = relationHoldNames[static_cast<std::size_t>(relation.hold)];
    return json;
}

Json jsonOf(const Tie& tie) {
    Json json{{"at", jsonOf(tie.at)}, {"from", jsonOf(tie.from)}};
    if (tie.to != tie.from) json.update({{"to", jsonOf(tie.to)}, {"share", tie.share}});
    if (tie.constant) json["level"] = tie.constant == Axis::X ? "x" : "y";
    return json;
}

template <class Item>
void addList(Json& json, const char* key, const std::vector<Item>& items) {
    if (items.empty()) return;
    Json& list = json[key];
    for (const Item& item : items) list.push_back(jsonOf(item));
}

/// An unknown key goes with the object that held it.
void addUnknown(Json& json, const std::vector<UnknownKey>& unknown) {
    for (const UnknownKey& member : unknown) {
        const Json::json_pointer parent(member.parent);
        if (member.parent == "/view" && !json.contains("view")) json["view"] = Json::object();
        if (json.contains(parent) && json[parent].is_object())
            json[parent].emplace(member.key, Json::parse(member.json));
    }
}

void addPlacement(Json& json, const Part& part) {
    Json at = jsonOf(part.at);
    Json attach;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const std::optional<Attachment>& attachment = part.attachment(axis);
        if (!attachment) continue;
        at[static_cast<std::size_t>(axis)] = nullptr;
        Json& link = attach[axis == Axis::X ? "x" : "y"];
        link = {
            {"point", attachment->point}, {"to", jsonOf(attachment->target)}, {"offset", jsonOf(attachment->offset)}};
        if (attachment->loose) link["loose"] = true;
    }
    if (part.at != ValuePoint{}) json["at"] = at;
    if (!attach.is_null()) json["attach"] = attach;
    if (!part.rotation.is(0)) json["rotation"] = jsonOf(part.rotation);
    if (part.mirror) json["mirror"] = true;
}

Json jsonOf(const Part& part, bool referredTo) {
    Json json = Json::object();
    if (referredTo) json["id"] = part.id;
    if (!part.name.empty()) json["name"] = part.name;
    json["shape"] = part.shape->id;
    for (const Key& key : part.shape->keys) {
        if (const auto found = part.keys.find(key.name); found != part.keys.end())
            json[found->first] = jsonOf(found->second);
    }
    if (part.shape->isWall() &&
        std::ranges::any_of(part.corners, [](const Corner& corner) { return corner.thickness.has_value(); })) {
        json["t"] = Json::array();
        for (std::size_t i = 0; i + (part.closed ? 0 : 1) < part.corners.size(); ++i)
            json["t"].push_back(jsonOf(part.corners[i].thickness.value_or(part.keys.at("t"))));
    }
    if (part.rolled) writeRolled(*part.rolled, json);
    if (part.variable == Axis::Y) json["variable"] = "y";
    addList(json, "points", part.corners);
    addList(json, "edges", part.edges);
    addList(json, "curves", part.equations);
    if (!part.equations.empty()) json["inside"] = jsonOf(part.inside);
    if (part.closed) json["closed"] = true;
    addPlacement(json, part);
    if (part.hole) json["hole"] = true;
    if (part.hidden) json["hidden"] = true;
    for (const PartKey& key : partKeys()) {
        if (const Value* value = part.property(key.name)) json[key.name] = jsonOf(*value);
    }
    addUnknown(json, part.unknown);
    return json;
}

void addQuestions(Json& json, const Document& document) {
    Json questions = Json::object();
    MemberWriter top(questions);
    for (const Topic* topic : topics()) topic->write(document, top);
    if (const auto* find = document.questions.find<Find>()) top.words("find", find->keys);
    if (const auto* sizing = document.questions.find<Sizing>()) {
        MemberWriter members = top.object("sizing");
        members.words("vary", sizing->varied);
        members.words("until", sizing->conditions);
        if (!sizing->lightest.empty()) members.word("lightest", sizing->lightest);
        for (const RolledSize& size : sizing->ownSizes)
            writeRolled(size, questions["sizing"]["sizes"].emplace_back(Json::object()));
    }
    writeExercise(document, questions);
    for (const std::string_view key : releasedKeyOrder()) {
        if (questions.contains(key)) json[key] = nullptr;
    }
    json.update(questions);
}

/// It stands last, with whatever the topics have put in it.
void addView(Json& json, const Document& document) {
    Json view = Json::object();
    if (document.gridPitch > 0) view["grid"] = document.gridPitch;
    if (document.dimensionCentroid) view["dimension_centroid"] = true;
    if (json.contains("view")) view.update(json["view"]);
    if (const auto& underlay = document.underlay)
        view["underlay"] = {{"at", jsonOf(underlay->at)}, {"width", underlay->width}, {"image", *underlay->image}};
    json.erase("view");
    if (!view.empty()) json["view"] = std::move(view);
}

void addParts(Json& json, const Document& document) {
    std::set<PartId> referredTo;
    const auto note = [&](const std::vector<Anchor>& anchors) {
        for (const Anchor& anchor : anchors) referredTo.insert(anchor.part);
    };
    for (const Dimension& dimension : document.dimensions) note(dimension.anchors());
    for (const Relation& relation : document.relations) note(relation.points);
    for (const Dimension& size : document.typedSizes) note(size.anchors());
    for (const Tie& tie : document.ties) note({tie.from, tie.to});
    for (const Part& part : document.parts) {
        for (const auto& attachment : part.attachments) {
            if (attachment) referredTo.insert(attachment->target.part);
        }
    }
    json["parts"] = Json::array();
    for (const Part& part : document.parts)
        json[partListKey(part.hasArea())].push_back(jsonOf(part, referredTo.contains(part.id)));
}

}  // namespace

std::string writeSection(const Document& document) {
    Json json{{"format", formatName}, {"version", formatVersion}};
    if (!document.title.empty()) json["title"] = document.title;
    if (!document.author.empty()) json["author"] = document.author;
    if (!document.course.empty()) json["course"] = document.course;
    if (!document.date.empty()) json["date"] = document.date;
    json["unit"] = nameOf(document.unit);
    if (document.forceUnit != ForceUnit::Newton) json["force_unit"] = nameOf(document.forceUnit);
    for (const Parameter& parameter : document.parameters) json["parameters"][parameter.name] = jsonOf(parameter.value);
    addParts(json, document);
    addList(json, "dimensions", document.dimensions);
    addList(json, "relations", document.relations);
    for (const Dimension& size : document.typedSizes) json["typed"].push_back(jsonOfTyped(size));
    addList(json, "ties", document.ties);
    addQuestions(json, document);
    addView(json, document);
    addUnknown(json, document.unknown);
    return prettyJson(json);
}

}  // namespace gyradius

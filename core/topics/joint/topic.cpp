#include "core/topics/joint/joint.h"

#include "core/files/section/members.h"
#include "core/support/number_text.h"
#include "core/topics/bending/bending.h"

namespace gyradius::joint {
namespace {

/// The file numbers the parts from 1, in their order.
std::vector<PartId> partsNumbered(const std::vector<double>& numbers, const Document& document) {
    const auto count = static_cast<double>(std::ranges::count_if(document.parts, &Part::hasArea));
    std::vector<PartId> ids;
    std::set<double> seen;
    for (const double number : numbers) {
        if (number < 1 || number > count || number != std::floor(number)) {
            Diagnostic fault = Diagnostic::of(words::noSuchPart);
            fault.args = {numberText(number), numberText(count)};
            throw Refusal(fault);
        }
        if (seen.insert(number).second) ids.push_back(document.parts[static_cast<std::size_t>(number) - 1].id);
    }
    return ids;
}

class JointTopic final : public Topic {
public:
    std::vector<const Topic*> needs() const override { return {&bending::topic()}; }

    void read(Members& top, Document& document) const override {
        top.object("joint", [&](Members& members) {
            Joint& joint = document.questions.get<Joint>();
            members.require("parts", joint.parts,
                            [&](const Json& json) { return partsNumbered(from_json::numbersOf(json), document); });
            members.read("fastener", joint.fastener, from_json::valueOf);
            members.read("rows", joint.rows, from_json::valueOf);
            members.read("pitch", joint.pitch, from_json::valueOf);
        });
    }

    void write(const Document& document, MemberWriter& top) const override {
        const auto* joint = document.questions.find<Joint>();
        if (joint == nullptr) return;
        std::vector<double> numbers;
        for (const PartId id : joint->parts) numbers.push_back(static_cast<double>(document.indexOf(id) + 1));
        MemberWriter members = top.object("joint");
        members.numbers("parts", numbers);
        if (joint->fastener) members.value("fastener", *joint->fastener);
        members.value("rows", joint->rows);
        if (joint->pitch) members.value("pitch", *joint->pitch);
    }

    void visitValues(Document& document, const Visit& visit) const override {
        auto* joint = document.questions.find<Joint>();
        if (joint == nullptr) return;
        if (joint->fastener) visit(*joint->fastener, {units::force});
        visit(joint->rows, plainNumber);
        if (joint->pitch) visit(*joint->pitch, {units::length});
    }

    void forgetParts(Document& document, const std::vector<PartId>& ids) const override {
        if (auto* joint = document.questions.find<Joint>())
            std::erase_if(joint->parts, [&](PartId id) { return std::ranges::count(ids, id) > 0; });
    }

    void answer(const Document& document, Results& results, Scrutiny /*scrutiny*/) const override {
        if (const auto* joint = document.questions.find<Joint>())
            tryToAnswer(results, "joint", [&] { results.answers.put(JointShear::of(*joint, document, results)); });
    }

    void addRows(RowList all, const Results& results) const override {
        const auto* joint = results.answers.find<JointShear>();
        if (joint == nullptr) return;
        RowList rows = all.newer();
        rows.add("joint.q", joint->q);
        rows.add("joint.width", joint->width);
        if (!joint->flow) return;
        rows.add("joint.flow", *joint->flow);
        rows.add("joint.stress", *joint->flow / joint->width);
        if (joint->spacing) rows.add("joint.spacing", *joint->spacing);
        if (joint->force) rows.add("joint.force", *joint->force);
    }

    void declare(Declarations& list) const override {
        list.group("joint");
        list.add("joint.q", units::volume, "Q_j", "S_j").ofEitherSign();
        list.add("joint.width", units::length, "t_j");
        list.add("joint.flow", units::forcePerLength, "q_j").ofEitherSign();
        list.add("joint.stress", units::stress, "\\tau _j").ofEitherSign();
        list.add("joint.spacing", units::length, "s_{\\mathrm{max}}");
        list.add("joint.force", units::force, "F_j").ofEitherSign();
    }

    void work(Worksheet& sheet) const override { workJoint(sheet); }
};

}  // namespace

const Topic& topic() {
    static const JointTopic topic;
    return topic;
}

}  // namespace gyradius::joint

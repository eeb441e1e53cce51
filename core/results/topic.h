#pragma once

#include "core/model/meaning.h"
#include "core/results/rows.h"

#include <span>

namespace gyradius {

class Members;
class MemberWriter;
class Worksheet;

/// A value that a topic gives to parts, which keep it among their properties.
struct PartKey {
    std::string_view name;
    Meaning meaning{};
    bool ofLines = false;              ///< Parts without area may have it too.
    bool ofMaterial = false;           ///< Parts that differ in it are drawn with different fills.
    std::optional<Units> lineUnits{};  ///< For a part without area, if they differ.
    bool isLevel = false;  ///< Parts that differ in it lie in different planes, so neither covers the other.
};

/// A kind of question about the section. It keeps what is asked in Document::questions, and what it finds in
/// Results::answers. Every function is called whether or not the question is asked.
class Topic {
public:
    virtual ~Topic() = default;

    /// The topics whose answers or workings it builds on. They stand before it in the list, and it may include no
    /// other topic's headers.
    virtual std::vector<const Topic*> needs() const { return {}; }

    /// From and to the top level of the section file.
    virtual void read(Members& /*top*/, Document& /*document*/) const {}
    virtual void write(const Document& /*document*/, MemberWriter& /*top*/) const {}
    virtual std::vector<PartKey> partKeys() const { return {}; }
    /// By these its values follow a change of unit, of origin or of a parameter's name.
    virtual void visitValues(Document& /*document*/, const Visit& /*visit*/) const {}
    /// Whether it needs the true size of a part's value, of which others need only the ratios. See Meaning::isRelative.
    virtual bool needsSizeOf(const Document& /*document*/, std::string_view /*partKey*/) const { return false; }
    /// Before a change of unit, writes down each default that is a length in the present one.
    virtual void spellOutLengths(Document& /*document*/) const {}
    /// These parts have been deleted. A later part may get the same id, so no question may keep one.
    virtual void forgetParts(Document& /*document*/, const std::vector<PartId>& /*ids*/) const {}

    /// The topics before it in the list have answered already.
    virtual void answer(const Document& /*document*/, Results& /*results*/, Scrutiny /*scrutiny*/) const {}
    /// Whether it has something to compute even where there are no parts.
    virtual bool standsAlone(const Document& /*document*/) const { return false; }
    virtual void declare(Declarations& /*list*/) const {}
    virtual void addRows(RowList /*rows*/, const Results& /*results*/) const {}
    /// The groups of results that, unless they are asked for, only Scrutiny::Full gives.
    virtual std::vector<std::string_view> groupsOnRequest() const { return {}; }
    /// The results that are lists, and so stand in the JSON even when they are empty.
    virtual std::vector<std::string_view> listKeys() const { return {}; }

    /// Before anything is worked, says how.
    virtual void prepare(Worksheet& /*sheet*/) const {}
    /// Works out its results by hand, after the area's and those of the topics before it.
    virtual void work(Worksheet& /*sheet*/) const {}
};

/// In the order in which they answer, and in which their steps stand.
std::span<const Topic* const> topics();
/// Saving an old file again must not reorder it. Newer keys follow these, in the order of their topics.
std::span<const std::string_view> releasedKeyOrder();
/// Those of every topic.
const std::vector<PartKey>& partKeys();

/// A question that has no answer as things stand. A drag passes through such states, so the edit is not refused.
struct Unanswerable : Refusal {
    using Refusal::Refusal;
};

/// Runs `work`. If that finds the question unanswerable, it becomes a fault of the results, under `key`.
void tryToAnswer(Results& results, std::string_view key, const std::function<void()>& work);
/// Throws Unanswerable if there is none.
const AreaProperties& areaOf(const Results& results);

}  // namespace gyradius

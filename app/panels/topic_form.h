#pragma once

#include "app/panels/form.h"

namespace gyradius {

/// The form in which the topics put their fields.
class TopicForm final : public Form {
public:
    using Change = std::function<void(Document&)>;
    /// Of a topic's points, so many get fields.
    static constexpr std::size_t mostListed = 40;

    explicit TopicForm(Editor& editor);

    Editor& editor() const { return editor_; }
    /// As committed.
    const Document& document() const { return *editor_.committed().document; }

    QString letter(char axis) const { return editor_.viewing().display.letter(axis); }
    void change(const QString& label, const Change& edit) const;

    /// With a button that removes what it heads.
    void addTitle(const QString& name, const Change& remove);
    template <class Question>
    void addTitle(const QString& name) {
        addTitle(name, [](Document& document) { document.questions.remove<Question>(); });
    }
    /// `find` takes the questions, constant or not, and returns a value in them.
    template <class Find>
    void addNumber(const char* key, const QString& name, const QString& symbol, const FieldUnit& unit,
                   const Find& find) {
        addValue(
            name, symbol, unit, [find](const Document& d) { return find(d.questions); },
            [find](Document& d) -> Value& { return find(d.questions); })
            ->setObjectName(key);
    }
    template <class Question>
    void addNumber(const char* key, const QString& name, const QString& symbol, const FieldUnit& unit,
                   Value Question::*member) {
        addNumber(
            key, name, symbol, unit, [member](auto& q) -> auto& { return q.template get<Question>().*member; });
    }
    template <class Find>
    void addPoint(const QString& name, const Find& find) {
        addNumber(
            "at", name, "<i>" + letter('x') + "</i>", units::length, [find](auto& q) -> auto& { return find(q).x; });
        addNumber(
            "at", {}, "<i>" + letter('y') + "</i>", units::length, [find](auto& q) -> auto& { return find(q).y; });
    }
    template <class Question>
    void addPoint(const QString& name, ValuePoint Question::*member) {
        addPoint(
            name, [member](auto& q) -> auto& { return q.template get<Question>().*member; });
    }

private:
    void list();

    Editor& editor_;
};

}  // namespace gyradius

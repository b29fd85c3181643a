#include <vector>

#include "binding/job.h"
#include "binding/modules.h"
#include "roots/kernels.h"

namespace argand::binding {
namespace {

using roots::Digits;
using roots::Table;
using roots::Task;

// The arguments of `run` and `start`: a task, a table, and for one of the tasks the coefficients' digits.
struct TableCall {
  explicit TableCall(const Call& call)
      : task(static_cast<Task>(call.integer(0, "task", 0, static_cast<size_t>(Task::crowd)))),
        table(call.array<double>(1, "table")),
        rows(table.size() / Table::kColumns) {
    call.require(table.size() % Table::kColumns == Table::kSettings && rows >= 2 && rows <= roots::kMaxDegree + 1,
                 "table must have whole columns");
    if (task != Task::evaluateDigits) return;
    digits = call.array<const uint8_t>(2, "digits");
    call.require(digits.size() % (2 * rows) == 0 && digits.size() / (2 * rows) > Digits::kOverhead,
                 "digits must have whole records");
    call.requireDisjoint(table, digits, "table and digits");
  }

  void run(Isa isa, const Executor& executor) const {
    const Table columns(table.data(), rows - 1);
    if (task != Task::evaluateDigits) return roots::kernelsFor(isa).run(task, columns, executor);
    roots::evaluateDigits(columns, {digits.data(), digits.size() / (2 * rows)}, executor);
  }

  Task task;
  std::span<double> table;
  size_t rows;
  std::span<const uint8_t> digits;
};

void run(const Call& call) { TableCall(call).run(call.instance().isa, call.instance().executor()); }

Napi::Value start(const Call& call) {
  TableCall work(call);
  std::vector<uint8_t> digits(work.digits.begin(), work.digits.end());
  const std::vector<double> table(work.table.begin(), work.table.end());
  Job job(call);
  work.table = job.outputFrom<double>(table);
  return job.start([work, digits = std::move(digits), isa = call.instance().isa](const Executor& executor) mutable {
    work.digits = digits;
    work.run(isa, executor);
  });
}

}  // namespace

void exportRoots(Exports exports) {
  exports.add<run>("run");
  exports.add<start>("start");
}

}  // namespace argand::binding

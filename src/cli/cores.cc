#include "cli/cores.h"

#include <fcntl.h>
#include <sched.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <string_view>
#include <thread>

#include "formats/text/descriptor.h"
#include "formats/text/numbers.h"
#include "formats/text/words.h"
#include "lp_solve/problem.h"

namespace lp_solve {
namespace {

enum class CgroupVersion { one, two };

int cores_by_affinity() {
#ifdef CPU_COUNT
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
#endif
  return static_cast<int>(std::thread::hardware_concurrency());
}

// Empty if the file cannot be read.
std::string system_file(const std::string& path) {
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  std::string text;
  std::array<char, 4096> buffer{};
  for (ssize_t size = 0;
       file.is_open() && (size = read(file.get(), buffer.data(), buffer.size())) > 0;) {
    text.append(buffer.data(), size);
  }
  return text;
}

// A group may use `quota` microseconds of CPU time in each `period`. Version 2 keeps both in one
// file and says "max" for no limit; version 1 keeps them in two and says -1.
double quota_of_group(const std::string& folder, CgroupVersion version) {
  const bool is_one = version == CgroupVersion::one;
  const std::string text = system_file(folder + (is_one ? "/cpu.cfs_quota_us" : "/cpu.max"));
  std::string_view line = text;
  line = take_line(line);
  const double quota = parse_number(take_word(line)).value_or(0);
  if (quota <= 0) return infinity;
  const std::string rest = is_one ? system_file(folder + "/cpu.cfs_period_us") : std::string(line);
  line = rest;
  const double period = parse_number(trimmed(take_line(line))).value_or(0);
  return period > 0 ? quota / period : infinity;
}

// `group` is empty or starts with a slash.
double quota_up_from(const std::string& mount, std::string_view group, CgroupVersion version) {
  double quota = quota_of_group(mount, version);
  for (; group.size() > 1; group = group.substr(0, group.rfind('/'))) {
    quota = std::min(quota, quota_of_group(mount + std::string(group), version));
  }
  return quota;
}

bool lists_cpu(std::string_view controllers) {
  return (',' + std::string(controllers) + ',').find(",cpu,") != std::string::npos;
}

// A line of /proc/self/cgroup is `number:controllers:group`, with no controllers in version 2.
std::string_view own_group(std::string_view lines, CgroupVersion version) {
  while (!lines.empty()) {
    std::string_view line = take_line(lines);
    line.remove_prefix(line.find(':') + 1);
    const std::size_t end = line.find(":/");
    if (end == std::string_view::npos) continue;
    const bool fits = version == CgroupVersion::two ? end == 0 : lists_cpu(line.substr(0, end));
    if (fits) return line.substr(end + 1);
  }
  return {};
}

// The kernel spells a blank or a backslash in a mount's path as three octal digits, such as \040.
std::string unescaped_path(std::string_view text) {
  std::string path;
  for (std::size_t k = 0; k < text.size(); ++k) {
    path += text[k];
    if (text[k] != '\\' || k + 3 >= text.size()) continue;
    path.back() =
        static_cast<char>(64 * (text[k + 1] - '0') + 8 * (text[k + 2] - '0') + (text[k + 3] - '0'));
    k += 3;
  }
  return path;
}

struct CgroupMount {
  CgroupVersion version;
  std::string top_group;  // the one that the folder shows; empty for the root
  std::string folder;
};

// A line of /proc/self/mountinfo is `id parent device top folder ... - type source options`.
std::optional<CgroupMount> cpu_mount(std::string_view line) {
  std::string_view tail = line.substr(std::min(line.find(" - "), line.size()));
  take_word(tail);
  const std::string_view type = take_word(tail);
  take_word(tail);
  if (type != "cgroup2" && !(type == "cgroup" && lists_cpu(take_word(tail)))) return std::nullopt;
  for (int field = 0; field < 3; ++field) take_word(line);
  const std::string_view top = take_word(line);
  return CgroupMount{type == "cgroup" ? CgroupVersion::one : CgroupVersion::two,
                     top == "/" ? "" : unescaped_path(top), unescaped_path(take_word(line))};
}

}  // namespace

double cpu_quota(const std::string& root) {
  const std::string groups = system_file(root + "/proc/self/cgroup");
  const std::string mounts = system_file(root + "/proc/self/mountinfo");
  if (mounts.empty()) {
    return std::min(quota_of_group(root + "/sys/fs/cgroup", CgroupVersion::two),
                    quota_of_group(root + "/sys/fs/cgroup/cpu", CgroupVersion::one));
  }
  double quota = infinity;
  for (std::string_view lines = mounts; !lines.empty();) {
    const std::optional<CgroupMount> mount = cpu_mount(take_line(lines));
    if (!mount) continue;
    const std::string group = std::string(own_group(groups, mount->version)) + '/';
    // A container may be shown only its own group, under a name that does not match.
    const bool is_shown = group.starts_with(mount->top_group + '/') && !group.starts_with("/../");
    const std::size_t start = is_shown ? mount->top_group.size() : group.size() - 1;
    const std::string below_top = group.substr(start, group.size() - 1 - start);
    quota = std::min(quota, quota_up_from(root + mount->folder, below_top, mount->version));
  }
  return quota;
}

int usable_cores() {
  static const int usable = [] {
    const int cores = cores_by_affinity();
    return cores <= 1 ? 1 : static_cast<int>(std::clamp<double>(std::ceil(cpu_quota()), 1, cores));
  }();
  return usable;
}

}  // namespace lp_solve

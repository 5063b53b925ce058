/* A Vulkan driver that is lavapipe, but can only present from a second queue family, as some cards
 * do. It lies below the validation layer, which therefore holds Glaze to that. The few structures
 * are spelt out so that the build needs no Vulkan headers. */
#include <dlfcn.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#define LOADER_MAGIC 0x01CDC0DE
#define QUEUE_COMPUTE_BIT 2
#define REAL(name) ((__typeof__(&name)) find_real(instance, "vk" #name))

struct family {
  uint32_t flags, queue_count, timestamp_bits, granularity[3];
};

struct family2 {
  int32_t type;
  void *next;
  struct family family;
};

struct device_info {
  int32_t type;
  void *next;
  uint32_t flags, queue_info_count;
  void *rest[6];
};

static const struct family FAMILIES[] = {{7, 1, 64, {1, 1, 1}},
                                         {QUEUE_COMPUTE_BIT, 1, 64, {1, 1, 1}}};
static uintptr_t second_queue = LOADER_MAGIC;
static void *instance, *real_queue;
static void *(*find_real)(void *, const char *);

static void GetPhysicalDeviceQueueFamilyProperties(void *gpu, uint32_t *count, struct family *out) {
  if (!out || *count > 2) *count = 2;
  if (out) memcpy(out, FAMILIES, *count * sizeof *out);
}

static void GetPhysicalDeviceQueueFamilyProperties2(void *gpu, uint32_t *count,
                                                    struct family2 *out) {
  if (!out || *count > 2) *count = 2;
  for (uint32_t i = 0; out && i < *count; i++) out[i].family = FAMILIES[i];
}

static int GetPhysicalDeviceSurfaceSupportKHR(void *gpu, uint32_t family, uint64_t surface,
                                              uint32_t *supported) {
  *supported = family == 1;
  return 0;
}

static int CreateDevice(void *gpu, const struct device_info *info, void *allocator, void **device) {
  struct device_info first_queue_only = *info;
  first_queue_only.queue_info_count = 1;
  return REAL(CreateDevice)(gpu, &first_queue_only, allocator, device);
}

static void GetDeviceQueue(void *device, uint32_t family, uint32_t index, void **queue) {
  REAL(GetDeviceQueue)(device, 0, 0, &real_queue);
  *queue = family == 0 ? real_queue : &second_queue;
}

static int QueueWaitIdle(void *queue) { return REAL(QueueWaitIdle)(real_queue); }

static int QueuePresentKHR(void *queue, const void *info) {
  static int told;
  if (!told++) printf("the second queue presents: %s\n", queue == &second_queue ? "true" : "false");
  return REAL(QueuePresentKHR)(real_queue, info);
}

static void *GetDeviceProcAddr(void *device, const char *name);

static void *find_own(const char *name) {
#define OWN(function) \
  if (strcmp(name, "vk" #function) == 0) return function
  OWN(GetPhysicalDeviceQueueFamilyProperties);
  OWN(GetPhysicalDeviceQueueFamilyProperties2);
  OWN(GetPhysicalDeviceSurfaceSupportKHR);
  OWN(CreateDevice);
  OWN(GetDeviceQueue);
  OWN(QueueWaitIdle);
  OWN(QueuePresentKHR);
  OWN(GetDeviceProcAddr);
  return NULL;
}

static void *GetDeviceProcAddr(void *device, const char *name) {
  return find_own(name) ?: REAL(GetDeviceProcAddr)(device, name);
}

void *vk_icdGetInstanceProcAddr(void *of, const char *name) {
  if (of) instance = of;
  return find_own(name) ?: find_real(of, name);
}

int vk_icdNegotiateLoaderICDInterfaceVersion(uint32_t *version) {
  void *lavapipe = dlopen("libvulkan_lvp.so", RTLD_NOW);
  if (!lavapipe) return -1;
  find_real = dlsym(lavapipe, "vk_icdGetInstanceProcAddr");
  int (*negotiate)(uint32_t *) = dlsym(lavapipe, __func__);
  return negotiate(version);
}

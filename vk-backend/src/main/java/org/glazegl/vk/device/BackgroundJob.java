package org.glazegl.vk.device;

import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A thread that runs one job at a time for others, and starts when it is first given one. */
public final class BackgroundJob {
  private final String name;
  private @Nullable Thread thread;
  private volatile @Nullable Runnable job;
  private boolean stopped;
  private boolean complained;

  BackgroundJob(String name) {
    this.name = name;
  }

  /** Waits for the job before, and starts this one; after {@link #stop} it is dropped. */
  public synchronized void start(Runnable next) {
    settle();
    if (stopped) {
      return;
    } else if (thread == null) {
      thread = new Worker();
      thread.start();
    }
    job = next;
    notifyAll();
  }

  /** Waits until no job is running. */
  public void settle() {
    if (job != null) {
      synchronized (this) {
        boolean interrupted = false;
        while (job != null) {
          interrupted |= waitForChange();
        }
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }

  /** Lets the running job finish, and ends the thread. */
  public synchronized void stop() {
    settle();
    stopped = true;
    notifyAll();
  }

  /** Returns whether the thread was interrupted, which must not cut a GL call short. */
  @SuppressWarnings("WaitNotInLoop") // The callers loop.
  private synchronized boolean waitForChange() {
    try {
      wait();
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }

  private synchronized @Nullable Runnable awaitJob() {
    while (job == null && !stopped) {
      waitForChange();
    }
    return job;
  }

  private synchronized void finishJob() {
    job = null;
    notifyAll();
  }

  private final class Worker extends Thread {
    Worker() {
      super(name);
      setDaemon(true);
    }

    @Override
    public void run() {
      for (Runnable next = awaitJob(); next != null; next = awaitJob()) {
        try {
          next.run();
        } catch (RuntimeException | Error e) {
          // Those who wait for later jobs would hang if the thread ended.
          if (!complained) {
            complained = true;
            LoggerFactory.getLogger(BackgroundJob.class)
                .error("{} failed; please report it.", name, e);
          }
        } finally {
          finishJob();
        }
      }
    }
  }
}

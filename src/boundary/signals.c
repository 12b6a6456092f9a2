#include "signals.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/time.h>

// Blocking these would not do: they would go to another thread of the host.
static struct {
    const int        number;
    bool             is_replaced;
    struct sigaction host;
    atomic_bool      has_come;
} Signals[] = {
    { .number = SIGINT },
    { .number = SIGALRM },
    { .number = SIGHUP },
    { .number = SIGTERM },
};

enum { COUNT = sizeof(Signals) / sizeof(*Signals) };

static void TakeNote(int number)
{
    for (int i = 0; i < COUNT; i++)
        if (Signals[i].number == number)
            Signals[i].has_come = true;
}

void HoldSignals(void)
{
    struct sigaction ours = { .sa_handler = TakeNote, .sa_flags = SA_RESTART };
    sigemptyset(&ours.sa_mask);
    for (int i = 0; i < COUNT; i++) {
        struct sigaction * host = &Signals[i].host;
        sigaction(Signals[i].number, NULL, host);
        Signals[i].is_replaced =
            host->sa_handler != SIG_DFL && host->sa_handler != SIG_IGN;
        if (Signals[i].is_replaced)
            sigaction(Signals[i].number, &ours, NULL);
    }
}

// A call that is stopped starts again if the host raises nothing, so a timer
// that keeps ticking would never let it end.
static bool IsTick(int number)
{
    struct itimerval timer;
    return number == SIGALRM && getitimer(ITIMER_REAL, &timer) == 0 &&
           (timer.it_interval.tv_sec != 0 || timer.it_interval.tv_usec != 0);
}

bool IsStopHeld(void)
{
    for (int i = 0; i < COUNT; i++)
        if (Signals[i].has_come && !IsTick(Signals[i].number))
            return true;
    return false;
}

void PassSignalsOn(void)
{
    // No handler of the host's may run, and jump, until all are back.
    sigset_t held, usual;
    sigemptyset(&held);
    for (int i = 0; i < COUNT; i++)
        sigaddset(&held, Signals[i].number);
    pthread_sigmask(SIG_BLOCK, &held, &usual);
    for (int i = 0; i < COUNT; i++) {
        if (Signals[i].is_replaced)
            sigaction(Signals[i].number, &Signals[i].host, NULL);
        if (atomic_exchange(&Signals[i].has_come, false))
            raise(Signals[i].number);
    }
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
}
